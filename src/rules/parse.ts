import { refuse } from '../config/errors.js';
import { merge } from '../config/merge.js';
import { errorMessage } from '../core/log.js';
import { memoizeWeak } from '../core/memo.js';
import { isDict, omit, toList, type Dict } from '../core/objects.js';
import { t } from '../i18n/index.js';
import type { Condition, RuleConfig, TargetConfig } from './fields.js';
import { toSelector, type Selector } from './targets.js';

export interface Effect {
  /** Missing where the patch is for the card that has the rule. */
  selectors?: Selector[];
  patch: Dict;
}

/** A rule in any of its written forms, brought to one. */
export interface Rule {
  name: string;
  /** Its place in the list that declares it. */
  index: number;
  priority: number;
  stop: boolean;
  condition: Condition;
  effects: Effect[];
}

const ANIMATION_TARGETS = ['overlay', 'tag', 'type', 'pattern'];
/** A patch to these could make a rule switch itself off and on without end. */
const UNPATCHABLE = ['type', 'id', 'tags', 'rules', 'template'];

function overlayEffects(overlays: unknown): Effect[] {
  const exclude = isDict(overlays) ? toList(overlays.exclude).map(String) : [];
  const entries: [string, unknown][] = isDict(overlays)
    ? Object.entries(omit(overlays, ['exclude']))
    : toList(overlays)
        .filter(isDict)
        .map((patch) => [String(patch.id), patch]);
  return entries.flatMap(([key, patch]) =>
    isDict(patch) ? [{ selectors: [toSelector(key, exclude)], patch }] : [],
  );
}

function animationEffects(animations: unknown, selectors: Selector[] | undefined): Effect[] {
  const byTarget = new Map<string, Dict[]>();
  for (const animation of toList(animations).filter(isDict)) {
    const { overlay: id, tag, type, pattern } = animation;
    const target = JSON.stringify({ id, tag, type, pattern });
    byTarget.set(target, [...(byTarget.get(target) ?? []), omit(animation, ANIMATION_TARGETS)]);
  }
  return [...byTarget].map(([target, list]) => ({
    selectors: target === '{}' ? selectors : [toSelector(JSON.parse(target) as TargetConfig)],
    patch: { rule_animations: list },
  }));
}

function effectsOf({ targets, patches, style, apply = {} }: RuleConfig): Effect[] {
  const selectors = targets?.map((target) => toSelector(target));
  const patch = merge(
    merge(omit(apply, ['overlays', 'animations', 'profiles_add', 'profiles_remove']), { style }),
    patches ?? {},
  );
  return [
    { selectors, patch: style || patch.style ? patch : omit(patch, ['style']) },
    ...overlayEffects(apply.overlays),
    ...animationEffects(apply.animations, selectors),
  ]
    .map((effect) => ({ ...effect, patch: omit(effect.patch, UNPATCHABLE) }))
    .filter((effect) => Object.keys(effect.patch).length);
}

/** Takes what `rulesField` has validated. Throws a `ConfigError` for a rule that cannot work. */
export const parseRules = memoizeWeak((configs: readonly RuleConfig[]): Rule[] =>
  configs.flatMap((config, index) => {
    if (!isDict(config)) refuse(['rules', index], t('config.rules.not_a_map'));
    if (config.enabled === false) return [];
    try {
      return {
        name: config.name ?? config.id ?? `rules[${index}]`,
        index,
        priority: Number(config.priority) || 0,
        stop: (config.stop ?? config.stop_processing) === true,
        condition: { all: [...toList(config.conditions), ...toList(config.when)] },
        effects: effectsOf(config),
      };
    } catch (error) {
      return refuse(['rules', index], errorMessage(error));
    }
  }),
);
