import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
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
    expect(parseYaml(TEXT).lineOf(path)).toBe(line);
  });

  it('gives the line of a syntax error', () => {
    expect(parseYaml('a: 1\nb: 2\n  c: 3').error).toMatchObject({ line: 3 });
    expect(parseYaml('a: 1\na: 2').error).toEqual({ line: 2, message: 'duplicated mapping key' });
  });

  it('keeps dates as text and merges anchors', () => {
    expect(parseYaml('a: &x {b: 2024-01-02}\nc: {<<: *x, d: 1}').value).toEqual({
      a: { b: '2024-01-02' },
      c: { b: '2024-01-02', d: 1 },
    });
  });

  it('refuses an alias that contains itself, and one that multiplies without end', () => {
    expect(parseYaml('a: &x [*x]').error?.message).toMatch(/nested more than/);
    const lines = Array.from(
      { length: 12 },
      (_, at) => `k${at + 1}: &k${at + 1} [${Array(9).fill(`*k${at}`).join()}]`,
    );
    expect(parseYaml(['k0: &k0 1', ...lines].join('\n')).error?.message).toMatch(/more than/);
  });

  it('writes as people do, and quotes what HA would read as a boolean', () => {
    const config = {
      type: 'custom:a',
      list: [{ a: 1, b: [] }, ['x']],
      state: 'on',
      code: 'a\n  b\n',
    };
    expect(toYaml(config)).toBe(
      'type: custom:a\nlist:\n  - a: 1\n    b: []\n  - - x\nstate: "on"\ncode: |\n  a\n    b',
    );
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
        expect(JSON.stringify(parseYaml(toYaml(value)).value)).toBe(JSON.stringify(value));
      }),
      { seed: 7, numRuns: 2000 },
    );
  });
});
