import { byUrgency, type Alert } from '../../alerts/alert.js';
import { overlaySounds } from '../../alerts/ambience.js';
import { mostUrgent } from '../../alerts/conditions.js';
import { modeAlerts, setSourceMode } from '../../alerts/mode.js';
import { isDismissed, silenceChanges } from '../../alerts/silences.js';
import { namedEntities } from '../../alerts/sources/matching.js';
import { SourceMonitor } from '../../alerts/sources/monitor.js';
import { boolean } from '../../config/schema.js';
import { warnOnce } from '../../core/log.js';
import { prepareAlertSound } from '../../effects/sounds/index.js';
import type { Reads } from '../../hass/reads.js';
import type { HomeAssistant } from '../../hass/types.js';
import { evaluateValue, type Scope } from '../../templates/evaluate.js';
import { isTrue } from '../../templates/typed-result.js';
import type { OverlayConfig } from './schema.js';

const WHEN = boolean();

/** Keeps watch for the active overlay: its sources, the alert modes, and what has been dismissed. */
export class AlertWatch {
  private config?: OverlayConfig;
  private readonly monitor: SourceMonitor = new SourceMonitor({
    test: (when, entity, reads) => {
      const result = evaluateValue(when, WHEN, { ...this.host.scope(), entity }, reads);
      return result === undefined ? undefined : isTrue(result);
    },
    onChange: () => {
      setSourceMode(mostUrgent(this.monitor.alerts.map(({ condition }) => condition)));
      this.host.onChange();
    },
  });

  constructor(private readonly host: { scope(): Scope; onChange(): void }) {}

  /** Cheap unless the config or one of its sources has changed. */
  update(config: OverlayConfig, hass: HomeAssistant): void {
    if (config !== this.config) {
      this.config = config;
      const { sources = [], sounds } = config;
      this.monitor.configure(sources, config.min_priority);
      overlaySounds.set({ sounds });
      prepareAlertSound(sounds);
      for (const entityId of namedEntities(sources)) {
        if (!hass.states[entityId]) warnOnce(`The alert source ${entityId} does not exist.`);
      }
    }
    this.monitor.update(hass);
  }

  /** The alerts that wait for an answer on this dashboard, most urgent first. */
  waiting(reads: Reads): Alert[] {
    reads.watch(silenceChanges);
    const dashboard = reads.get('panelUrl');
    return [...reads.watch(modeAlerts), ...this.monitor.alerts]
      .filter((alert) => !isDismissed(alert, dashboard))
      .sort(byUrgency);
  }

  release(): void {
    if (!this.config) return;
    this.config = undefined;
    this.monitor.release();
    overlaySounds.set(undefined);
    setSourceMode(undefined);
  }
}
