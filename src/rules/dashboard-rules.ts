import { expandTemplates } from '../config/config-templates.js';
import { checkLimits } from '../config/limits.js';
import { object } from '../config/schema.js';
import { validate } from '../config/validate.js';
import { errorMessage, logIfBug, warnOnce } from '../core/log.js';
import { toList } from '../core/objects.js';
import { Signal, type Unsubscribe } from '../core/signal.js';
import { dashboardSettings, type DashboardSettings } from '../hass/dashboard-settings.js';
import { startRules } from './engine.js';
import { rulesField } from './fields.js';
import { parseRules, type Rule } from './parse.js';

const SETTINGS = object({ rules: rulesField });

/** Parses the rules one by one, so that a mistake in one leaves the others running. */
function readRules({ settings, templates }: DashboardSettings): Rule[] {
  return toList(settings.rules).flatMap((written, index) => {
    const place = `lcards.rules[${index}]`;
    try {
      checkLimits(written);
      const { config } = expandTemplates({ rules: [written] }, SETTINGS, templates);
      const [rule] = parseRules(validate(SETTINGS, config).rules ?? []);
      if (rule?.effects.some((effect) => !effect.selectors)) warnOnce(`${place} needs targets.`);
      return rule ? { ...rule, index, name: rule.name.replace('rules[0]', place) } : [];
    } catch (error) {
      logIfBug(place, error);
      warnOnce(errorMessage(error).replace(/^rules\[0\]/gm, place));
      return [];
    }
  });
}

/** The dashboard's settings, with its rules running for as long as any card listens. */
export const dashboard: Signal<DashboardSettings> = new Signal(dashboardSettings.value, () => {
  let stopRules: Unsubscribe | undefined;
  const restart = (): void => {
    const stopEarlier = stopRules;
    stopRules = startRules(readRules(dashboardSettings.value), { config: {} });
    stopEarlier?.();
    dashboard.set(dashboardSettings.value);
  };
  const stop = dashboardSettings.subscribe(restart);
  restart();
  return () => {
    stop();
    stopRules?.();
  };
});
