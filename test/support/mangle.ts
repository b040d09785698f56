import fc from 'fast-check';
import { load } from 'js-yaml';
import { definitions } from '../../src/cards/index.js';
import { membersOf } from '../../src/config/field.js';
import { getPath, isDict, withPath, type Dict, type Path } from '../../src/core/objects.js';

const pathsIn = (value: unknown, path: Path = []): Path[] => [
  path,
  ...membersOf(value).flatMap(([key, member]) => pathsIn(member, [...path, key])),
];

export const definitionFor = (config: unknown) =>
  definitions.find(({ tag, aliases = [] }) =>
    [tag, ...aliases].some((name) => isDict(config) && config.type === `custom:${name}`),
  );

/** Every card of ours in `examples/`, at any depth. */
export async function exampleCards(): Promise<Dict[]> {
  const examples = (await (await fetch('/examples')).json()) as { yaml: string }[];
  const dashboards = JSON.parse(JSON.stringify(examples.map(({ yaml }) => load(yaml)))) as unknown;
  return pathsIn(dashboards)
    .map((path) => getPath(dashboards, path) as Dict)
    .filter(definitionFor);
}

const nested = (depth: number): unknown => (depth ? { all: [nested(depth - 1)] } : 1);

const JUNK: unknown[] = [
  undefined,
  null,
  true,
  0,
  -1e9,
  '',
  'on',
  '12px',
  'two\nlines',
  '{% if %}',
  '[[[ throw 1 ]]]',
  '<img src=x onerror=alert(1)>',
  [],
  [null, [1], {}],
  {},
  { toString: 1, valueOf: 1, constructor: 1, length: 5 },
  JSON.parse('{"__proto__": {"polluted": true}}'),
  nested(20),
  nested(200),
  Array(2000).fill('x'),
];

/** One of `configs` with up to three parts replaced by junk, wrapped in a list or removed. */
export function mangled(configs: Dict[]): fc.Arbitrary<Dict> {
  const damage = fc.tuple(fc.noBias(fc.nat()), fc.noBias(fc.nat(JUNK.length)));
  return fc
    .tuple(fc.noBias(fc.constantFrom(...configs)), fc.array(damage, { minLength: 1, maxLength: 3 }))
    .map(([config, damages]) => {
      // Options that the config leaves out can be wrong too.
      const unset = Object.keys(definitionFor(config)?.schema.entries ?? {}).map((key) => [key]);
      const paths = [...pathsIn(config), ...unset].filter(
        (path) => path.length && path[0] !== 'type',
      );
      const damaged = damages.reduce<unknown>((current, [where, what]) => {
        const path = paths[where % paths.length] as Path;
        return withPath(current, path, what < JUNK.length ? JUNK[what] : [getPath(config, path)]);
      }, config);
      // As HA would store it.
      return JSON.parse(JSON.stringify(damaged)) as Dict;
    });
}
