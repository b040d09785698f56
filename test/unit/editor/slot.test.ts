import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Field } from '../../../src/config/field.js';
import { object } from '../../../src/config/schema.js';
import { corners } from '../../../src/config/shared-fields.js';
import { getPath } from '../../../src/core/objects.js';
import { parsePath, slotAt, type Slot } from '../../../src/editor/form/slot.js';

function freeze<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

function edit(config: unknown, path: string, value: unknown, field?: Field): unknown {
  let held = freeze(config);
  const root: Slot = { path: [], field, get: () => held, set: (next) => (held = next) };
  slotAt(root, parsePath(path)).set(value);
  return held;
}

describe('a slot', () => {
  it('reads both ways of writing a list position', () => {
    expect(parsePath('a.b[0].c')).toEqual(['a', 'b', 0, 'c']);
    expect(parsePath('a.b.10.007')).toEqual(['a', 'b', 10, '007']);
  });

  it('makes the maps and lists on its way', () => {
    expect(edit({}, 'a.b[0].c', 1)).toEqual({ a: { b: [{ c: 1 }] } });
    expect(edit({}, 'a[1]', 'x')).toEqual({ a: [null, 'x'] });
  });

  it('removes a cleared key, and the maps that this leaves empty', () => {
    expect(edit({ type: 'x', a: { b: { c: 1 } }, d: {} }, 'a.b.c', undefined)).toStrictEqual({
      type: 'x',
      d: {},
    });
    expect(edit({ type: 'x', a: [1, 2] }, 'a[1]', undefined)).toStrictEqual({ type: 'x', a: [1] });
  });

  it('changes nothing when what is absent is cleared', () => {
    const config = { a: {} };
    expect(edit(config, 'a.b.c', undefined)).toBe(config);
  });

  it('keeps the other corners when one of a single radius is set', () => {
    expect(edit({ radius: 8 }, 'radius.top_left', 0, object({ radius: corners() }))).toEqual({
      radius: { top_left: 0, top_right: 8, bottom_right: 8, bottom_left: 8 },
    });
  });

  it('never writes to a prototype', () => {
    expect(edit({ a: 1 }, '__proto__.polluted', 1)).toEqual({ a: 1 });
    expect(edit({}, 'constructor.prototype.polluted', 1)).toEqual({
      constructor: { prototype: { polluted: 1 } },
    });
    expect('polluted' in {}).toBe(false);
  });

  it('alters only its own key, and setting then clearing gives the config back', () => {
    const key = fc.constantFrom('a', 'b', 'c');
    const config = fc.dictionary(key, fc.jsonValue({ maxDepth: 2 }), {
      minKeys: 1,
      noNullPrototype: true,
    });
    fc.assert(
      fc.property(config, fc.array(key, { maxLength: 3 }), fc.integer(), (before, keys, value) => {
        const path = ['new', ...keys];
        const after = edit(before, path.join('.'), value);
        expect(getPath(after, path)).toBe(value);
        for (const name in before) expect(getPath(after, [name])).toBe(before[name]);
        expect(edit(after, path.join('.'), undefined)).toStrictEqual(before);
      }),
      { seed: 7 },
    );
  });
});
