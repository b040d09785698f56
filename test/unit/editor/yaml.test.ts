import fc from 'fast-check';
import { load } from 'js-yaml';
import { describe, expect, it } from 'vitest';
import { lineOf } from '../../../src/editor/yaml-lines.js';
import { parseYaml, toYaml } from '../../../src/editor/yaml.js';

const TEXT = `# A comment
type: custom:lcards-button
name: style
style:
  border:

    width: 2
  empty:
columns:
  - name: A
  - name: B
    align: left
  - {name: C,
     align: right}
single:
  name: D
`;

describe('YAML', () => {
  it.each([
    [['type'], 2],
    [['style'], 4],
    [['style', 'border', 'width'], 7],
    [['style', 'empty'], 8],
    [['style', 'border', 'absent'], 5],
    [['columns', 1], 11],
    [['columns', 1, 'align'], 12],
    [['columns', 2, 'align'], 14],
    [['single', 0, 'name'], 16],
  ])('finds %j on line %i', (path, line) => {
    expect(lineOf(TEXT, path)).toBe(line);
  });

  it('finds a key in a list whose dashes are not indented, and none in a block of text', () => {
    const text = 'note: |\n  list:\nlist:\n- a: 1\n- - x\n  - "b": 2\nb: 3';
    expect([['list'], ['list', 1, 1, 'b'], ['b']].map((path) => lineOf(text, path))).toEqual([
      3, 6, 7,
    ]);
  });

  it('writes as people do, and quotes what HA would read as a boolean', () => {
    const config = {
      type: 'custom:a',
      list: [{ a: 1, b: [] }, ['x']],
      state: 'on',
      code: 'a\n  b\n',
    };
    expect(toYaml(config)).toBe(
      'type: custom:a\nlist:\n  - a: 1\n    b: []\n  - - x\nstate: "on"\ncode: |\n  a\n    b\n',
    );
  });

  it('reads plain scalars as the editor of each HA release does', () => {
    const text = '[on, n, 010, 22:30, 2026-01-02]';
    const date = '2026-01-02T00:00:00.000Z';
    expect(parseYaml(text, '2025.4.4')).toEqual(['on', 'n', 10, '22:30', date]);
    expect(parseYaml(text, '2026.12.2')).toEqual([true, false, 8, 1350, date]);
  });

  it('names the place of a mistake, and refuses a value that contains itself', () => {
    expect(() => parseYaml('a: 1\na: 2', '2026.12.2')).toThrow('line: 2, column: 1');
    expect(() => parseYaml('&a [*a]', '2026.12.2')).toThrow(/deep|itself/);
  });

  it('reads back whatever it writes', () => {
    const unit = fc.constantFrom(...'a1 \n\n\t\r:#-|,*"é\u0085\u2028', 'null', '<<', '---');
    const tricky = fc.string({ unit, maxLength: 6 });
    const values = fc.oneof(
      fc.jsonValue({ maxDepth: 3, stringUnit: 'binary' }),
      tricky,
      fc.dictionary(tricky, fc.oneof(tricky, fc.array(tricky))),
    );
    fc.assert(
      fc.property(values, (value) => {
        expect(JSON.stringify(load(toYaml({ value })))).toBe(JSON.stringify({ value }));
      }),
      { seed: 7, numRuns: 2000 },
    );
  });
});
