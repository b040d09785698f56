import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { action } from '../../../src/config/action-fields.js';
import { merge } from '../../../src/config/merge.js';
import { object } from '../../../src/config/schema.js';
import { color, corners } from '../../../src/config/shared-fields.js';
import { getPath, isDict } from '../../../src/core/objects.js';

const seeded = { seed: 1701, numRuns: 300 };
const { tree } = fc.letrec((tie) => ({
  tree: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(0, false, '', 'x', null, [1]), tie('tree')),
}));
const leaves = (value, path = []) =>
  isDict(value)
    ? Object.entries(value).flatMap(([key, each]) => leaves(each, [...path, key]))
    : [[path, value]];

describe('merge', () => {
  it('keeps a lone confirmation under whatever action is laid over it', () => {
    const guard = { confirmation: true };
    expect(merge(guard, { action: 'toggle' }, action())).toEqual({ ...guard, action: 'toggle' });
  });

  it('lets every upper value win, and changes neither side', () => {
    fc.assert(
      fc.property(tree, tree, (base, over) => {
        const before = JSON.stringify([base, over]);
        const merged = merge(base, over);
        for (const [path, value] of leaves(over)) expect(getPath(merged, path)).toEqual(value);
        expect(merge(merged, over)).toEqual(merged);
        expect(merge(base, {})).toEqual(base);
        expect(JSON.stringify([base, over])).toBe(before);
      }),
      seeded,
    );
  });

  it('matches list items by id, and replaces other lists', () => {
    const base = [{ id: 0, a: 1 }, { id: 'b' }];
    expect(merge(base, [{ id: '0', b: 2 }, { id: 'c' }])).toEqual([
      { id: '0', a: 1, b: 2 },
      { id: 'b' },
      { id: 'c' },
    ]);
    expect(merge([1, 2], [3])).toEqual([3]);
  });

  it('widens a single value when a map is laid over it', () => {
    const field = object({ fill: color(), radius: corners() });
    expect(
      merge({ fill: 'red', radius: 4 }, { fill: { on: 'blue' }, radius: { top_left: 0 } }, field),
    ).toEqual({
      fill: { default: 'red', on: 'blue' },
      radius: { top_left: 0, top_right: 4, bottom_right: 4, bottom_left: 4 },
    });
  });

  it('does not mix the options of two kinds of action', () => {
    const below = { action: 'navigate', navigation_path: '/a' };
    expect(merge(below, { action: 'toggle' }, action())).toEqual({ action: 'toggle' });
  });

  it('ignores __proto__', () => {
    expect(merge({}, JSON.parse('{"__proto__": {"polluted": 1}}')).polluted).toBeUndefined();
  });
});
