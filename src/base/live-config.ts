import { describeProblem } from '../config/errors.js';
import { validateOrFallBack } from '../config/fallback.js';
import { fillDefaults, merge } from '../config/merge.js';
import { errorMessage, logIfBug, warnOnce } from '../core/log.js';
import { memoizeWeak } from '../core/memo.js';
import type { Dict } from '../core/objects.js';
import { reuseUnchanged } from '../core/reuse-unchanged.js';
import { Reads } from '../hass/reads.js';
import type { HomeAssistant } from '../hass/types.js';
import type { Patch } from '../rules/engine.js';
import { Bindings } from '../templates/bindings.js';
import type { CardDefinition } from './definition.js';
import { normalized, type Prepared } from './prepare.js';

const checkedPatches = memoizeWeak((_: CardDefinition) => new WeakMap<Dict, Dict>());

/** A patch in the form that cards of this type read; empty if it does not fit them. */
export function checkedPatch(definition: CardDefinition, { rule, config }: Patch): Dict {
  const known = checkedPatches(definition);
  if (!known.has(config)) {
    try {
      const checked = validateOrFallBack(definition.schema, normalized(definition, config), true);
      known.set(config, checked.value as Dict);
      for (const problem of checked.fallbacks)
        warnOnce(`The rule ${rule.name}, on ${definition.tag}: ${describeProblem(problem)}`);
    } catch (error) {
      logIfBug(definition.tag, error);
      warnOnce(`The rule ${rule.name} does not fit ${definition.tag}. ${errorMessage(error)}`);
      known.set(config, {});
    }
  }
  return known.get(config) as Dict;
}

/** A card's final config: patched, evaluated, and laid over its preset and the defaults. */
export class LiveConfig {
  bindings: Bindings;
  patches: Patch[] = [];
  /** The final config. It and its parts stay the same objects for as long as they are equal. */
  value: Dict;
  /** The preset that the config is laid over. */
  preset?: { name: string; config: Dict };
  /** The original's defaults, where the dashboard asks for them. */
  original?: Dict;
  /** What the definition's `adapt` read. */
  adaptation?: Reads;
  private isUnfinished = false;

  constructor(
    readonly definition: CardDefinition,
    readonly prepared: Prepared,
    private locals: Dict | undefined,
    hass: HomeAssistant | undefined,
    earlier?: LiveConfig,
    private usesOriginalDefaults = false,
  ) {
    this.bindings = this.bind(earlier?.bindings);
    if (hass) this.bindings.update(hass);
    this.value = reuseUnchanged(earlier?.value, this.finish(hass));
  }

  /** Whether the patches differ from those before. */
  setPatches(patches: Patch[]): boolean {
    const isSame =
      patches.length === this.patches.length &&
      patches.every((patch, at) => patch.config === this.patches[at]?.config);
    if (isSame) return false;
    this.patches = patches;
    this.rebind();
    return true;
  }

  /** Whether that changes anything for this type of card. */
  setOriginalDefaults(isWanted: boolean): boolean {
    if (isWanted === this.usesOriginalDefaults || !this.definition.originalDefaults) return false;
    this.usesOriginalDefaults = isWanted;
    this.isUnfinished = true;
    return true;
  }

  setLocals(locals: Dict | undefined): void {
    this.locals = locals;
    this.rebind();
  }

  /** Evaluates what has gone stale, and returns whether there was anything. */
  update(hass: HomeAssistant | undefined): boolean {
    const ran = hass && (this.bindings.update(hass) || this.adaptation?.isStale(hass));
    if (!ran && !this.isUnfinished) return false;
    this.value = reuseUnchanged(this.value, this.finish(hass));
    return true;
  }

  private rebind(): void {
    this.bindings = this.bind(this.bindings);
    this.isUnfinished = true;
  }

  private bind(earlier: Bindings | undefined): Bindings {
    const { definition, prepared, locals } = this;
    const config = this.patches.reduce(
      (below, patch) => merge(below, checkedPatch(definition, patch), definition.schema),
      prepared.config,
    );
    return new Bindings({ config, locals }, definition.schema, earlier);
  }

  private finish(hass: HomeAssistant | undefined): Dict {
    const { schema, adapt, preset, originalDefaults } = this.definition;
    let { config } = this.bindings;
    const adapter = adapt?.(config);
    this.adaptation = adapter && hass && new Reads(hass);
    this.isUnfinished = !!adapter && !hass;
    if (adapter && this.adaptation) config = adapter(this.adaptation);
    this.original = this.usesOriginalDefaults ? originalDefaults?.(config) : undefined;
    config = merge(this.original, config, schema);
    this.preset = preset?.(config);
    return fillDefaults(schema, merge(this.preset?.config, config, schema));
  }
}
