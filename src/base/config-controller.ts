import { describeProblem } from '../config/errors.js';
import { warningsOf } from '../config/fallback.js';
import { errorMessage, logIfBug, warnOnce } from '../core/log.js';
import { deepEqual, toList, type Dict } from '../core/objects.js';
import type { Unsubscribe } from '../core/signal.js';
import { holdDataSources, type DataSources } from '../data/index.js';
import { dashboardSettings, type DashboardSettings } from '../hass/dashboard-settings.js';
import { latestHass } from '../hass/latest.js';
import type { HomeAssistant } from '../hass/types.js';
import { dashboard } from '../rules/dashboard-rules.js';
import { addTarget, patchesFor, startRules, type RuleTarget } from '../rules/engine.js';
import type { Identity } from '../rules/targets.js';
import type { CardDefinition } from './definition.js';
import { LiveConfig } from './live-config.js';
import { wantsOriginalDefaults } from './original-defaults.js';
import { needsLibrary, prepareConfig } from './prepare.js';
import { OPEN_DEFINITION } from './registry.js';

export interface ConfigHost {
  hass(): HomeAssistant | undefined;
  /** Called when the config, the error or the watched sources may have changed. */
  onChange(): void;
  /** Config templates or the dashboard's defaults arrived, after HA had asked for the card's size. */
  onExpanded(): void;
}

/** Keeps one card's config current with the dashboard's templates, the rules and the home. */
export class ConfigController implements RuleTarget {
  live?: LiveConfig;
  error?: string;
  identity: Identity = { kind: '', tags: [] };
  /** Whether rules may patch the card. They may not if it is only a part of another. */
  takesPatches = true;

  private written?: { definition: CardDefinition; raw: Dict; usesLibrary: boolean };
  private library?: Dict;
  private locals?: Dict;
  private addedIdentity?: Partial<Identity>;
  private heldSources?: { declared: unknown; release: Unsubscribe };
  private leavePage?: Unsubscribe;
  private stopRules?: Unsubscribe;

  constructor(private readonly host: ConfigHost) {}

  /** The first config throws if it cannot work, for HA to show; HA does not guard later ones. */
  setConfig(definition: CardDefinition, raw: Dict): void {
    const isFirst = !this.written;
    try {
      this.written = { definition, raw, usesLibrary: needsLibrary(definition, raw) };
      this.library = undefined;
      if (this.written.usesLibrary) this.followLibrary();
      else this.prepare();
    } catch (error) {
      if (isFirst) {
        this.written = undefined;
        throw error;
      }
      this.fail(error);
    }
  }

  setLocals(locals: Dict | undefined): void {
    if (deepEqual(locals, this.locals)) return;
    this.live?.setLocals(locals);
    this.locals = locals;
    this.update();
  }

  /** Adds an id, type or tags by which rules find the card, to those in its config. */
  addIdentity(identity: Partial<Identity>): void {
    this.addedIdentity = identity;
    this.onPatches();
  }

  connect(): void {
    const stops = [dashboard.subscribe(() => this.followDashboard()), addTarget(this)];
    this.leavePage = () => stops.forEach((stop) => stop());
    this.followDashboard();
    if (!this.stopRules) this.join();
  }

  disconnect(): void {
    this.leavePage?.();
    this.stopRules?.();
    this.heldSources?.release();
    this.leavePage = this.stopRules = this.heldSources = undefined;
  }

  /** Cheap when nothing that a template read has changed. */
  update(): void {
    const { live } = this;
    const before = live?.value;
    if (!live?.update(this.host.hass())) return;
    if (live.value.id !== before?.id || live.value.tags !== before?.tags) this.onPatches();
    this.holdSources();
    this.host.onChange();
  }

  onPatches(): void {
    const { live, addedIdentity: added } = this;
    if (!live || !this.leavePage) return;
    const { id = added?.id, tags } = live.value as Partial<Identity>;
    const kind = added?.kind ?? live.definition.kind;
    this.identity = { id, kind, tags: [...toList(tags), ...toList(added?.tags)] };
    if (this.takesPatches && live.setPatches(patchesFor(this))) this.update();
  }

  /** The settings of the dashboard that this card is on, once they are known. */
  private settings(): DashboardSettings | undefined {
    const settings = dashboardSettings.value;
    const isHere = settings.path === (this.host.hass()?.panelUrl ?? settings.path);
    return settings.status === 'ready' && isHere ? settings : undefined;
  }

  private followDashboard(): void {
    this.followLibrary();
    const settings = this.settings();
    if (!settings || !this.live?.setOriginalDefaults(wantsOriginalDefaults(settings))) return;
    this.update();
    this.host.onExpanded();
  }

  private followLibrary(): void {
    const settings = this.settings();
    if (!this.written?.usesLibrary || !settings) return;
    const { templates, problems } = settings;
    if (this.library && deepEqual(this.library, templates)) return;
    this.library = templates;
    try {
      this.prepare();
      this.host.onExpanded();
    } catch (error) {
      logIfBug('Reading a config', error);
      this.fail([errorMessage(error), ...problems].join('\n'));
    }
  }

  private prepare(): void {
    if (!this.written) return;
    const { definition, raw, usesLibrary } = this.written;
    // HA sets `hass` just after the config. Using the page's now saves building the result twice.
    const hass = this.host.hass() ?? latestHass.value;
    const prepared = prepareConfig(definition, raw, this.library, usesLibrary);
    const settings = this.settings();
    const isOriginal = !!settings && wantsOriginalDefaults(settings);
    this.live = new LiveConfig(definition, prepared, this.locals, hass, this.live, isOriginal);
    this.error = undefined;
    if (definition.schema !== OPEN_DEFINITION.schema) {
      for (const problem of warningsOf(definition.schema, prepared)) {
        warnOnce(`${definition.tag}: ${describeProblem(problem)}`);
      }
    }
    if (this.leavePage) this.join();
    this.host.onChange();
  }

  private fail(error: unknown): void {
    logIfBug('Reading a config', error);
    this.error = errorMessage(error);
    this.stopRules?.();
    this.stopRules = undefined;
    this.host.onChange();
  }

  private join(): void {
    if (!this.live || this.error) return;
    const { config, rules } = this.live.prepared;
    this.stopRules?.();
    this.holdSources();
    this.onPatches();
    this.stopRules = rules.length
      ? startRules(rules, { config, locals: this.locals }, this)
      : undefined;
  }

  private holdSources(): void {
    const declared = this.live?.value.data_sources as DataSources | undefined;
    if (!this.leavePage || declared === this.heldSources?.declared) return;
    this.heldSources?.release();
    this.heldSources = { declared, release: holdDataSources(declared) };
  }
}
