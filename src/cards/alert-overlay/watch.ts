import { byUrgency, type Alert } from '../../alerts/alert.js';
import { overlaySounds } from '../../alerts/ambience.js';
import { mostUrgent } from '../../alerts/conditions.js';
import { modeAlerts, setSourceMode } from '../../alerts/mode.js';
import { isDismissed, isRecalled, silenceChanges } from '../../alerts/silences.js';
import { SourceMonitor } from '../../alerts/sources/monitor.js';
import { boolean } from '../../config/schema.js';
import { prepareAlertSound } from '../../effects/sounds/index.js';
import type { Reads } from '../../hass/reads.js';
import type { HomeAssistant } from '../../hass/types.js';
import { evaluateValue, type Scope } from '../../templates/evaluate.js';
import { isTrue } from '../../templates/typed-result.js';
import { optionFaults, sourceFaults, templateFailure, whenFault, type Fault } from './faults.js';
import type { OverlayConfig } from './schema.js';

const WHEN = boolean();

/** Keeps watch for the active overlay: its sources, the alert modes, and what has been dismissed. */
export class AlertWatch {
  private config?: OverlayConfig;
  private readonly monitor: SourceMonitor = new SourceMonitor({
    test: (when, entity, reads) => {
      const scope = { ...this.host.scope(), entity };
      const result = evaluateValue(when, WHEN, scope, reads);
      if (result !== undefined) return isTrue(result);
      const failure = templateFailure(when, WHEN, scope, reads);
      return failure === undefined ? undefined : new Error(failure);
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
    }
    this.monitor.update(hass);
  }

  /** The alerts that are acknowledged or snoozed, and still fire. */
  get silenced(): Alert[] {
    return this.monitor.silenced;
  }

  /** The alerts to show on this dashboard, and those that are put aside. Each is most urgent first. */
  alerts(reads: Reads): { waiting: Alert[]; aside: Alert[] } {
    reads.watch(silenceChanges);
    const dashboard = reads.get('panelUrl');
    const loud = [...reads.watch(modeAlerts), ...this.monitor.alerts].sort(byUrgency);
    const silenced = [...this.silenced].sort(byUrgency);
    // One that has been seen already never stands before one that has not.
    const waiting = [
      ...loud.filter((alert) => !isDismissed(alert, dashboard)),
      ...silenced.filter(isRecalled),
    ];
    const aside = [...loud, ...silenced].filter((alert) => !waiting.includes(alert));
    return { waiting, aside: aside.sort(byUrgency) };
  }

  /** What keeps a source from raising its alert. `written` are the sources before evaluation. */
  faults(written: unknown, reads: Reads): Fault[] {
    return [
      ...sourceFaults(this.config?.sources ?? [], reads),
      ...optionFaults(written, this.host.scope(), reads),
      ...this.monitor.failures.map(({ entityId, reason }) => whenFault(entityId, reason)),
    ];
  }

  release(): void {
    if (!this.config) return;
    this.config = undefined;
    this.monitor.release();
    overlaySounds.set(undefined);
    setSourceMode(undefined);
  }
}
