import { ConfigError, type Problem } from '../config/errors.js';
import { warningsOf } from '../config/fallback.js';
import { traceOrigins, type Layer, type Origin } from '../config/provenance.js';
import { text } from '../config/schema.js';
import { errorMessage } from '../core/log.js';
import { deepEqual, toList, withPath, type Dict, type Path } from '../core/objects.js';
import { dashboardSettings } from '../hass/dashboard-settings.js';
import { Reads } from '../hass/reads.js';
import type { HomeAssistant } from '../hass/types.js';
import { conditionHolds, Undecided } from '../rules/conditions.js';
import { inPriorityOrder, reaches, sharedRules, type Patch } from '../rules/engine.js';
import type { Rule } from '../rules/parse.js';
import type { Identity } from '../rules/targets.js';
import { ownTemplates, type Scope } from '../templates/evaluate.js';
import { evaluateSite, type Outcome } from '../templates/evaluation.js';
import type { Site } from '../templates/sites.js';
import type { CardDefinition } from './definition.js';
import { checkedPatch, LiveConfig } from './live-config.js';
import { wantsOriginalDefaults } from './original-defaults.js';
import { normalized, prepareConfig } from './prepare.js';
import { OPEN_DEFINITION } from './registry.js';

export type TemplateReport = Outcome & {
  path: Path;
  source: string;
  /** Entity ids, and patterns such as `sensor.*`. */
  entities: string[];
};

export interface RuleReport {
  name: string;
  priority: number;
  /** Whether this card declares it. */
  isOwn: boolean;
  matches: boolean;
  /** One line for each test made, starting with ✓ or ✗. */
  reasons: string[];
  /** What it lays over this card while it matches. */
  patches: Dict[];
}

export interface Inspection {
  /** What keeps the card from working. */
  errors: Problem[];
  /** Values that fell back, and keys that the schema does not know. */
  warnings: Problem[];
  config?: Dict;
  templates: TemplateReport[];
  rules: RuleReport[];
  origins: Origin[];
  /** All that the inspection read, so that a `SourceFollower` can tell when it is stale. */
  reads: Reads[];
  /** Evaluates a text as a template of this card. */
  tryTemplate(source: string): TemplateReport;
}

function judge(rule: Rule, scope: Scope, reads: Reads): Pick<RuleReport, 'matches' | 'reasons'> {
  const reasons: string[] = [];
  try {
    return { matches: conditionHolds(rule.condition, { reads, scope, reasons }), reasons };
  } catch (error) {
    const reason = error instanceof Undecided ? 'waiting for Home Assistant' : errorMessage(error);
    return { matches: false, reasons: [...reasons, `✗ ${reason}`] };
  }
}

function layersOf(live: LiveConfig, raw: Dict): Layer[] {
  const { definition, prepared, patches, preset, original } = live;
  return [
    ...(preset ? [{ layer: 'preset', ...preset } as const] : []),
    ...(original ? [{ layer: 'default', config: original } as const] : []),
    ...prepared.layers.map(({ name, path, value }): Layer => {
      const config = normalized(definition, withPath(raw, path, value) as Dict);
      return { layer: 'template', name, config: path.length ? onlyAt(config, path) : config };
    }),
    { layer: 'card', config: normalized(definition, raw) },
    ...patches.map((patch): Layer => ({
      layer: 'rule',
      name: patch.rule.name,
      config: checkedPatch(definition, patch),
    })),
  ];
}

/** `config` without anything that is off the way to `path`. */
function onlyAt(config: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined || typeof config !== 'object' || !config) return config;
  return Object.assign(typeof key === 'number' ? [] : {}, {
    [key]: onlyAt((config as Dict)[key], rest),
  });
}

/** Everything about how a config becomes what a card shows, worked out anew. Never throws. */
export function inspectCard(
  definition: CardDefinition,
  raw: Dict,
  hass: HomeAssistant,
): Inspection {
  let scope: Scope = { config: raw };
  const track = (): Reads => result.reads[result.reads.push(new Reads(hass)) - 1] as Reads;
  const report = (site: Pick<Site, 'path' | 'source' | 'field'>): TemplateReport => {
    const reads = track();
    const outcome = evaluateSite(site, scope, reads);
    const entities = [...reads.entityIds, ...toList(reads.prefixes).map((prefix) => `${prefix}*`)];
    return { ...outcome, path: site.path, source: site.source, entities };
  };
  const result: Inspection = {
    errors: [],
    warnings: [],
    templates: [],
    rules: [],
    origins: [],
    reads: [],
    tryTemplate: (source) => report({ path: [], source, field: text() }),
  };

  try {
    const dashboard = track().watch(dashboardSettings);
    const prepared = prepareConfig(definition, raw, dashboard.templates);
    if (definition.schema !== OPEN_DEFINITION.schema) {
      result.warnings = warningsOf(definition.schema, prepared);
    }
    const isOriginal = wantsOriginalDefaults(dashboard);
    const live = new LiveConfig(definition, prepared, undefined, hass, undefined, isOriginal);
    const { id, tags } = live.value as Partial<Identity>;
    const identity = { id, kind: definition.kind, tags: toList(tags) };
    const own = prepared.rules.map((rule) => ({ rule, scope: { config: prepared.config } }));
    // The card on the dashboard, and its preview, run these same rules.
    const others = sharedRules().filter(
      ({ rule }) => !own.some((each) => deepEqual(each.rule, rule)),
    );
    const applied: Patch[] = [];
    for (const { rule, scope: ruleScope } of [...own, ...others]) {
      const isOwn = prepared.rules.includes(rule);
      const patches = rule.effects
        .filter((effect) => reaches(effect, identity, isOwn))
        .map(({ patch }) => patch);
      if (!isOwn && !patches.length) continue;
      const verdict = judge(rule, ruleScope, track());
      result.rules.push({ name: rule.name, priority: rule.priority, isOwn, patches, ...verdict });
      if (verdict.matches) applied.push(...patches.map((config) => ({ rule, config })));
    }
    live.setPatches(inPriorityOrder(applied));
    live.update(hass);
    scope = live.bindings.scope;
    result.config = live.value;
    result.templates = ownTemplates(scope.config, definition.schema).map(report);
    result.origins = traceOrigins(live.value, layersOf(live, raw));
  } catch (error) {
    result.errors =
      error instanceof ConfigError ? error.problems : [{ path: [], message: errorMessage(error) }];
  }
  return result;
}
