import fc from 'fast-check';
import { dump, load } from 'js-yaml';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { formatFinding } from '../../../src/cli/findings.js';
import { parseYaml, readYaml, SECRET, type YamlDocument } from '../../../src/cli/yaml/read.js';
import { positionOf, textOf } from '../../../src/cli/yaml/source-map.js';
import { writeYaml } from '../../../src/cli/yaml/write.js';
import { membersOf } from '../../../src/config/field.js';
import { folderWith } from './support.js';

const parse = (text: string) => parseYaml(text, 'a.yaml');
const messages = ({ findings }: YamlDocument) => findings.map(formatFinding).join('\n');
const read = (files) => readYaml(join(folderWith(files), 'a.yaml'));
const where = ({ map, value }: YamlDocument, path, part?) => {
  const { file, line, column } = positionOf(map.locate(value, path, part));
  return `${file.split('/').at(-1)}:${line}:${column}`;
};

const tricky = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'019 :._-+exo#\n\t\r\'"[]{}<=~!&*|>,?\u00a0\u0085\u2028') }),
  fc.constantFrom('on', 'No', 'y', '22:30', '010', '1e3', '2026-01-01', '<<', '=', '__proto__'),
);
const json = fc
  .letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(tricky, fc.boolean(), fc.integer(), fc.double(), fc.constant(null)),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(tricky, tie('value'), { maxKeys: 4 }),
    ),
  }))
  .value.map((value) => JSON.parse(JSON.stringify({ value })));

describe('values', () => {
  it.each([
    ['on', true],
    ['OFF', false],
    ['yes', true],
    ['y', 'y'],
    ['"on"', 'on'],
    ['~', null],
    ['010', 8],
    ['089', '089'],
    ['0x1F', 31],
    ['0o17', '0o17'],
    ['1_000', 1000],
    ['22:30', 1350],
    ['07:30', '07:30'],
    ['1e3', '1e3'],
    ['1.5e+3', 1500],
    ['.5', 0.5],
    ['-.5', '-.5'],
    ['2026-01-02', '2026-01-02'],
    ['2026-01-02 03:04:05', '2026-01-02T03:04:05'],
    ['!!str 5', '5'],
    ['!secret door_code', SECRET],
  ])('reads %s as HA does', (written, value) => {
    expect(parse(`a: ${written}`).value).toEqual({ a: value });
  });

  it('leaves a no-break space in text alone', () => {
    expect(parse('a: Note:\u00a0x\nb: |\n  Note:\u00a0x').findings).toEqual([]);
  });

  it('merges keys, and lets the last of two equal keys win with a warning', () => {
    const document = parse('a: &a {x: 1, y: 1}\nb:\n  y: 2\n  <<: *a\n  z: 1\n  z: 2');
    expect(document.value.b).toEqual({ x: 1, y: 2, z: 2 });
    expect(messages(document)).toBe(
      'a.yaml:6:3: warning: "z" is also set on line 5. Only this one counts.',
    );
  });

  it('writes any JSON so that it reads back the same, in YAML 1.1 and 1.2', () => {
    const property = fc.property(json, (value) => {
      const text = writeYaml(value);
      const document = parse(text);
      expect(document.findings).toEqual([]);
      expect(document.isHandWritten).toBe(false);
      expect(JSON.stringify(document.value)).toBe(JSON.stringify(value));
      expect(JSON.stringify(load(text))).toBe(JSON.stringify(value));
    });
    fc.assert(property, { seed: 10, numRuns: 1000 });
  });

  it('gives a value or an error for any text', () => {
    const pieces = [
      'a',
      ': ',
      '- ',
      '\n',
      '  ',
      '\t',
      '&x ',
      '*x',
      '<<',
      '!secret ',
      '!x ',
      '? ',
      ...'[]{},#|"',
    ];
    const property = fc.property(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 20 }),
      (text) => {
        const { value, findings } = parse(text);
        expect(value === undefined).toBe(findings.some(({ severity }) => severity === 'error'));
      },
    );
    fc.assert(property, { seed: 10, numRuns: 3000 });
  });

  it.each([
    ['a: 1 # why', true],
    ['a: 1\n# why\nb: 2', true],
    ['a: &x 1', true],
    ['# header\na: "#fff"\nb: |\n  # a heading\n', false],
  ])('knows whether %j holds more than its value', (text, expected) => {
    expect(parse(text).isHandWritten).toBe(expected);
  });
});

describe('positions', () => {
  it('finds keys and values through lists, aliases and merges', () => {
    const document = parse(
      [
        'base: &base',
        '  x: 1',
        'list:',
        '  -',
        '  - # note',
        '    k: v',
        '  - [p, {q: r}]',
        'm:',
        '  <<: *base',
        '  e:',
      ].join('\n'),
    );
    expect(where(document, ['list', 1, 'k'])).toBe('a.yaml:6:8');
    expect(where(document, ['list', 1, 'k'], 'key')).toBe('a.yaml:6:5');
    expect(where(document, ['list', 2, 1, 'q'])).toBe('a.yaml:7:13');
    expect(where(document, ['list', 1, 'missing'])).toBe('a.yaml:6:5');
    expect(where(document, ['m', 'x'])).toBe('a.yaml:2:6');
    expect(where(document, ['m', 'e'])).toBe('a.yaml:10:3');
  });

  it('finds every number of any document, in block and flow style', () => {
    const property = fc.property(json, fc.integer({ min: -1, max: 2 }), (written, flowLevel) => {
      const { map, value: root } = parse(dump(written, { flowLevel }));
      const visit = (value, path): void => {
        if (Number.isSafeInteger(value)) expect(textOf(map.locate(root, path))).toBe(String(value));
        for (const [key, member] of membersOf(value)) visit(member, [...path, key]);
      };
      visit(root, []);
    });
    fc.assert(property, { seed: 10, numRuns: 500 });
  });
});

describe('mistakes', () => {
  it.each([
    ['a:\n\tb: 1\n\tc: 2', '2:1: error: This line is indented with a tab'],
    ['a:\n  b: 1\n\tc: 2', '3:1: error: This line is indented with a tab'],
    ['a:\n\u00a0\u00a0b: 1', '2:1: error: This is a no-break'],
    ['a: 1\nb:\u00a02\nc: 3', '2:3: error: This is a no-break'],
    ['a: {{ states("x.y") }}', '1:4: error: YAML reads this template as a map'],
    ['a: {{ x }} °C', '1:4: error: YAML reads this template as a map'],
    ['a: {% if x %}', '1:4: error: YAML reads this template as a map'],
    ['a: {entity.state}', '1:4: warning: YAML reads this template as a map'],
    ['a: [[[ return 1 ]]]', '1:4: warning: YAML reads this template as a map'],
    ['a:\n  b:\u00a02', '2:5: error: This is a no-break'],
    ['```yaml\na: 1\n```', '1:1: error: This is a Markdown fence'],
    ['a: #ff9900', '1:1: warning: #ff9900 starts a comment'],
    ['a: 16:9', '1:4: warning: HA reads 16:9 as 969'],
    ['a: 1\n<<<<<<< HEAD\nb: 2', '2:1: error: This is a git conflict marker'],
    ['a: 1\n---\nb: 2', '2:1: error: A second document'],
    ['a: !inclde b.yaml', '1:4: error: HA has no tag !inclde. Did you mean "!include"?'],
    ['a: !include', '1:4: error: !include needs a name'],
    ['a: *b', 'error: This is not valid YAML: unidentified alias "b"'],
  ])('explains %j', (text, expected) => {
    expect(messages(parse(text))).toContain(expected);
  });
});

describe('includes', () => {
  it('follows each kind as HA does', () => {
    const document = read({
      'a.yaml': [
        'one: !include sub/one.yaml',
        'list: !include_dir_list maps',
        'named: !include_dir_named maps',
        'merged: !include_dir_merge_named maps',
        'joined: !include_dir_merge_list lists/',
        'over:\n  <<: !include maps/b.yaml\n  c: 3',
      ].join('\n'),
      'sub/one.yaml': '- !include ../maps/b.yaml',
      'maps/b.yaml': '\nb: 1',
      'maps/empty.yaml': '',
      'maps/a/deep.yaml': 'd: 2',
      'maps/secrets.yaml': 'no: 1',
      'maps/.hidden.yaml': 'no: 1',
      'maps/other.yml': 'no: 1',
      'lists/1.yaml': '- x',
      'lists/2.yaml': '- y\n- z',
    });
    expect(document.value).toEqual({
      one: [{ b: 1 }],
      list: [{ b: 1 }, { d: 2 }],
      named: { b: { b: 1 }, empty: {}, deep: { d: 2 } },
      merged: { b: 1, d: 2 },
      joined: ['x', 'y', 'z'],
      over: { b: 1, c: 3 },
    });
    expect(where(document, ['one', 0, 'b'])).toBe('b.yaml:2:4');
    expect(where(document, ['merged', 'd'])).toBe('deep.yaml:1:4');
    expect(where(document, ['joined', 2])).toBe('2.yaml:2:3');
    expect(where(document, ['over', 'b'])).toBe('b.yaml:2:4');
  });

  it('reports every missing, looping and broken file in one run', () => {
    const text = messages(
      read({
        'a.yaml':
          '- !include gone.yaml\n- !include b.yaml\n- !include c.yaml\n- !include_dir_list none',
        'b.yaml': 'x: !include a.yaml',
        'c.yaml': 'x: "open',
      }),
    );
    expect(text).toMatch(/a\.yaml:1:3: error: Cannot read \S+gone\.yaml: it does not exist/);
    expect(text).toMatch(/b\.yaml:1:4: error: Files include each other in a loop/);
    expect(text).toMatch(/c\.yaml:\d+:\d+: error: This is not valid YAML/);
    expect(text).toMatch(/a\.yaml:4:3: warning: There is no folder \S+none/);
  });
});

describe('files as people save them', () => {
  const text = 'title: Küche °C 🖖\nbody: |\n  one\n  two\nlast: 1\n';
  const utf16 = (content: string) => Buffer.from(content, 'utf16le');

  it.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16 LE', utf16(`\uFEFF${text}`)],
    ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
  ])('reads %s like a clean file', (_, content) => {
    const document = read({ 'a.yaml': content });
    expect(document.value).toEqual({ title: 'Küche °C 🖖', body: 'one\ntwo\n', last: 1 });
    expect(where(document, ['last'])).toBe('a.yaml:5:7');
  });

  it.each([
    ['Windows-1252', Buffer.from('a: 1\r\nb: Küche', 'latin1'), /:2:5: error: .*legacy code page/],
    ['UTF-32', Buffer.from('fffe000061000000', 'hex'), /UTF-32/],
    ['half a UTF-16 file', utf16('\uFEFFa: 1').subarray(0, 7), /cut short/],
  ])('names the cause for %s', (_, content, expected) => {
    expect(messages(read({ 'a.yaml': content }))).toMatch(expected);
  });
});

describe('limits', () => {
  const levels = (line: (at: number) => string) => Array.from({ length: 30 }, (_, at) => line(at));
  const nested = (depth: number) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;

  it('takes 64 levels', () => expect(parse(nested(64)).findings).toEqual([]));

  it.each([
    ['65 levels', { 'a.yaml': nested(65) }, 'more than 64 levels'],
    ['100,000 levels', { 'a.yaml': nested(100_000) }, 'more than 64 levels'],
    ['an alias inside itself', { 'a.yaml': 'a: &a [*a]' }, 'more than 64 levels'],
    ['a large file', { 'a.yaml': 'x'.repeat(5_000_001) }, 'it is over 5 MB'],
    [
      'aliases that multiply',
      {
        'a.yaml': `- &a0 x\n${levels((at) => `- &a${at + 1} [*a${at}, *a${at}, *a${at}]`).join('\n')}`,
      },
      'more than 1,000,000 values',
    ],
    [
      'a long text used often',
      { 'a.yaml': `- &a ${'x'.repeat(100_000)}\n${'- *a\n'.repeat(300)}` },
      'over 20 MB',
    ],
    [
      'includes that multiply',
      Object.fromEntries([
        ['a.yaml', '!include 0.yaml'],
        ...levels((at) => `- !include ${at + 1}.yaml\n`.repeat(3)).map((text, at) => [
          `${at}.yaml`,
          text,
        ]),
        ['30.yaml', 'x'],
      ]),
      'more than 1,000,000 values',
    ],
  ])('refuses %s', (_, files, expected) => {
    const document = read(files);
    expect(document.value).toBeUndefined();
    expect(messages(document)).toContain(expected);
  });
});
