import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { CardDefinition } from '../base/definition.js';
import { inspectCard, type Inspection } from '../base/inspect.js';
import { normalized, prepareConfig } from '../base/prepare.js';
import { fillDefaults, merge } from '../config/merge.js';
import { getPath, type Dict, type Path } from '../core/objects.js';
import { dashboardSettings } from '../hass/dashboard-settings.js';
import { SourceFollower } from '../hass/source-follower.js';
import type { HomeAssistant } from '../hass/types.js';
import { slotAt } from './form/slot.js';

/** A config over its templates, preset and defaults, as far as it can be read. Rules are left out. */
function layered(definition: CardDefinition, raw: Dict): unknown {
  const { schema, preset } = definition;
  for (const read of [
    () => prepareConfig(definition, raw, dashboardSettings.value.templates).config,
    () => normalized(definition, raw),
  ]) {
    try {
      const config = read();
      return fillDefaults(schema, merge(preset?.(config)?.config, config, schema));
    } catch {
      // The inspection reports what is wrong.
    }
  }
  return undefined;
}

/** Inspects an editor's card, and renders the editor when something that was read changes. */
export class Inspector implements ReactiveController {
  private inspection?: Inspection;
  private inspected: unknown[] = [];
  private ownReads = 0;
  private below = new Map<string, unknown>();
  private readonly follower: SourceFollower;

  constructor(private readonly host: ReactiveControllerHost & Element) {
    this.follower = new SourceFollower(() => {
      this.inspected = [];
      host.requestUpdate();
    });
    host.addController(this);
  }

  /** Inspects the card, once for each render. Whatever a tab adds to its `reads` is followed until the next. */
  inspect(definition: CardDefinition, config: Dict, hass: HomeAssistant): Inspection {
    const [lastConfig, lastHass] = this.inspected;
    if (config !== lastConfig) this.below = new Map();
    if (!this.inspection || config !== lastConfig || hass !== lastHass) {
      this.inspection = inspectCard(definition, config, hass);
      this.inspected = [config, hass];
      this.ownReads = this.inspection.reads.length;
    }
    this.inspection.reads.length = this.ownReads;
    return this.inspection;
  }

  /** What the card would use at `path` if `config` left that out. */
  inherited(definition: CardDefinition, config: Dict, path: Path): unknown {
    const key = getPath(config, path) === undefined ? '' : JSON.stringify(path);
    if (!this.below.has(key)) {
      let without = config;
      const set = (next: unknown): unknown => (without = (next ?? {}) as Dict);
      if (key) slotAt({ path: [], field: undefined, get: () => config, set }, path).set(undefined);
      this.below.set(key, layered(definition, without));
    }
    return getPath(this.below.get(key), path);
  }

  hostUpdated(): void {
    if (this.host.isConnected) this.follower.follow(this.inspection?.reads ?? []);
  }

  hostConnected(): void {
    this.inspected = [];
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.follower.release();
  }
}
