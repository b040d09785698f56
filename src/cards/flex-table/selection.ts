import { isTemplate } from '../../config/template-syntax.js';
import { errorMessage } from '../../core/log.js';
import { memoize } from '../../core/memo.js';
import { hasOwn, isDict, toList } from '../../core/objects.js';
import type { HomeAssistant } from '../../hass/types.js';
import { compilePattern } from './patterns.js';
import { areaOf, floorOf, labelsOf } from './registry.js';
import type { Matcher, TableConfig } from './schema.js';

type Test = (entityId: string, hass: HomeAssistant) => boolean;

export interface Selection {
  /** Entity ids in the order of the patterns, each with the name the config gives it. */
  select(hass: HomeAssistant): Map<string, string | undefined>;
  /** The ids that are included one by one, and that the home does not have. */
  missing(hass: HomeAssistant): string[];
  /** Whether the config asks for any entity at all. */
  wanted: boolean;
  usesRegistries: boolean;
  usesDeviceClass: boolean;
  problems: string[];
}

const TRAITS = {
  area: (id: string, hass: HomeAssistant) => [areaOf(hass, id)?.area_id, areaOf(hass, id)?.name],
  floor: (id: string, hass: HomeAssistant) => [
    floorOf(hass, id)?.floor_id,
    floorOf(hass, id)?.name,
  ],
  label: (id: string, hass: HomeAssistant) => labelsOf(hass, id),
  device_class: (id: string, hass: HomeAssistant) => [hass.states[id]?.attributes.device_class],
};
type Trait = keyof typeof TRAITS;

/** HA makes ids from names this way, so a label can be given by either. */
const slug = memoize((name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, ''),
);

const ENTITY_ID = /^[a-z0-9_]+\.[a-z0-9_]+$/;

/** A template that has no result yet selects nothing, where a key that is left out selects all. */
export function settledEntities(
  entities: TableConfig['entities'],
  written: unknown,
): TableConfig['entities'] {
  const includeOf = (value: unknown): unknown[] => toList(isDict(value) ? value.include : value);
  const isLost = !includeOf(entities).length && (isDict(written) || !isDict(entities));
  return isLost && includeOf(written).some(isTemplate) ? [''] : entities;
}

export function compileSelection(entities: TableConfig['entities']): Selection {
  const written = Array.isArray(entities) ? { include: entities } : (entities ?? { include: [] });
  const { include = [{}], exclude = [] } = written;
  const problems: string[] = [];
  const used = new Set<Trait>();

  const traitTests = (matcher: Matcher): Test[] =>
    (Object.keys(TRAITS) as Trait[]).flatMap((trait) => {
      const wanted = matcher[trait]?.map(slug);
      if (!wanted?.length) return [];
      used.add(trait);
      return (id, hass) =>
        TRAITS[trait](id, hass).some((it) => it && wanted.includes(slug(`${it}`)));
    });

  const compile = (items: (string | Matcher)[], list: 'include' | 'exclude') =>
    items.flatMap((item) => {
      const matcher = typeof item === 'string' ? { entity: item } : item;
      const pattern = matcher.entity?.trim();
      const tests = traitTests(matcher);
      // A long list of ids, as auto-entities sends, is looked up and not searched for.
      const exact = list === 'include' && ENTITY_ID.test(pattern ?? '') ? pattern : undefined;
      if (pattern === '' || (list === 'exclude' && !pattern && !tests.length)) return [];
      try {
        if (pattern && !exact) {
          const regex = compilePattern(pattern, list === 'include' ? 'whole' : 'anywhere');
          tests.unshift((id) => regex.test(id));
        }
      } catch (error) {
        problems.push(`entities.${list}: ${errorMessage(error)}`);
        return [];
      }
      const test: Test = (id, hass) => tests.every((each) => each(id, hass));
      return { exact, test, name: matcher.name };
    });

  const includes = compile(include, 'include');
  const excludes = compile(exclude, 'exclude');
  const narrowing = traitTests(written as Matcher);

  return {
    problems,
    wanted: include.length > 0,
    usesDeviceClass: used.has('device_class'),
    usesRegistries: used.has('area') || used.has('floor') || used.has('label'),
    missing(hass) {
      const ids = includes.flatMap(({ exact }) =>
        exact && !hasOwn(hass.states, exact) ? exact : [],
      );
      return [...new Set(ids)].filter((id) => !excludes.some(({ test }) => test(id, hass)));
    },
    select(hass) {
      const selected = new Map<string, string | undefined>();
      let all: string[] | undefined;
      for (const { exact, test, name } of includes) {
        for (const id of exact ? [exact] : (all ??= Object.keys(hass.states))) {
          if (selected.has(id) || !hasOwn(hass.states, id) || !test(id, hass)) continue;
          if (excludes.some((each) => each.test(id, hass))) continue;
          if (narrowing.every((each) => each(id, hass))) selected.set(id, name);
        }
      }
      return selected;
    },
  };
}
