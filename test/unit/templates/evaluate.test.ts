import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { buttonSchema } from '../../../src/cards/button/schema.js';
import { anything, boolean, list, number, text } from '../../../src/config/schema.js';
import { color } from '../../../src/config/shared-fields.js';
import { Reads } from '../../../src/hass/reads.js';
import { checkTemplate } from '../../../src/templates/check.js';
import { evaluateValue } from '../../../src/templates/evaluate.js';
import { evaluateSite } from '../../../src/templates/evaluation.js';
import { scan } from '../../../src/templates/scan.js';

const entity = (entity_id, state, attributes = {}) => [entity_id, { entity_id, state, attributes }];
const homeWith = (state = '21.50') => ({
  states: Object.fromEntries([
    entity('sensor.a', state, { friendly_name: 'A', list: [1, 2] }),
    entity('sensor.b', 'on'),
  ]),
  user: { name: 'Crew' },
  config: { time_zone: 'Asia/Tokyo' },
  locale: { language: 'en', number_format: 'language' },
  formatEntityState: ({ state }) => (Number(state) ? `${Number(state)} °C` : state),
});

function run(source, { field = text(), config = {}, hass = homeWith(), format = undefined } = {}) {
  const reads = new Reads(hass);
  const scope = { config: { entity: 'sensor.a', ...config } };
  return { ...evaluateSite({ source, field, format }, scope, reads), reads };
}

afterEach(() => vi.useRealTimers());

describe('scan', () => {
  it('loses nothing, whatever the text', () => {
    const bits = fc.constantFrom(
      '{{',
      '}}',
      '{%',
      '%}',
      '{#',
      '#}',
      '[[[ 1 ]]]',
      '{entity.state}',
      "'",
      '{',
      '}',
      'a',
      ' ',
    );
    const wrap = { token: (s) => `{${s}}`, js: (s) => `[[[${s}]]]`, text: String, jinja: String };
    fc.assert(
      fc.property(fc.array(bits), (parts) => {
        const source = parts.join('');
        expect(
          scan(source)
            .map((piece) => wrap[piece.kind](piece.source))
            .join(''),
        ).toBe(source);
      }),
      { seed: 1701, numRuns: 1000 },
    );
  });

  it('does not look inside another syntax', () => {
    const kinds = (source) => scan(source).map(({ kind }) => kind);
    expect(kinds("{{ {'a': {'b': '}} {entity.state}'}} }}")).toEqual(['jinja']);
    expect(kinds('[[[ return a[b[c[0]]] + `${entity.state}` + "{{" ]]]')).toEqual(['js']);
  });
});

describe('a template', () => {
  it.each([
    ['{entity.state}', '21.5 °C'],
    ['{entity.state}°C', '21.5°C'],
    ['{entity.name} {states.sensor.b.state} {user.name}', 'A on Crew'],
    ['{entity.attributes.missing}', ''],
    ['{entity.attributes.list[1]}', '2'],
    ['[[[ return entity.state ]]] / {theme:typography.fontSize.sm}', '21.50 / 12'],
    ['[[[ states["sensor.b"].state ]]]', 'on'],
    ['[[[ return hass.user.name + theme.borders.width.thin ]]]', 'Crew1'],
    ['{% if [[1]] %}{entity.name}{% endif %}-[[[ 1 + 1 ]]]-{{ entity }}', 'A-2-sensor.a'],
  ])('%s gives %j as text', (source, value) =>
    expect(run(source)).toMatchObject({ status: 'ok', value }),
  );

  it('follows display_format', () => {
    expect(
      ['raw', 'unit', 'parts'].map((format) => run('{entity.state}', { format }).value),
    ).toEqual(['21.50', '°C', '21.5 °C']);
  });

  it.each([
    ['{entity.state}', number(), 21.5],
    ['{{ 1 + 1 }}', number(), 2],
    ['{{ [1, 2] }}', list(number()), [1, 2]],
    [' [[[ return {a: 0} ]]]\n', anything(), { a: 0 }],
    ['{{ 1 > 2 }}', boolean(), false],
    ['[[[ return entity.attributes.missing ]]]', boolean(), false],
    ['{{ (255, 0, 0) }}', color(), 'rgb(255, 0, 0)'],
    ['{% if false %}red{% endif %}', color(), undefined],
  ])('%s keeps its type', (source, field, value) => {
    const { status, value: result } = run(source, { field });
    expect([status, result]).toEqual(['ok', value]);
  });

  it.each([
    ['{entity.stat}', /Did you mean "state"/],
    ['{theme:colors.ui.primry}', /Did you mean "colors.ui.primary"/],
    ['{states.sensor.gone.state}', /no entity "sensor.gone"/],
    ['[[[ return nothing.here ]]]', /nothing is not defined/],
    ['[[[ return 1', /never closed/],
  ])('%s fails with its cause', (source, message) => expect(run(source).message).toMatch(message));

  it('is checked against its field', () => {
    expect(run('[[[ return "wide" ]]]', { field: number() }).message).toMatch(
      /"wide" is not accepted/,
    );
  });

  it.each([
    '{{ 7*7 }}',
    '[[[ return 1 ]]]',
    '{entity.name}',
    '{% raw %}',
    '<img src=x onerror=alert(1)>',
  ])('never evaluates the state %s', (state) => {
    const config = { variables: { v: '{entity.state}' } };
    for (const source of [
      '{entity.state}',
      '[[[ entity.state ]]]',
      '{{ "" }}{entity.state}',
      '{{ v }}',
      '{variables.v}',
    ]) {
      expect(run(source, { hass: homeWith(state), config }).value).toBe(state);
    }
  });

  it('may not hand a template on to an option that runs later', () => {
    const source = '[[[ return {segments: {up: {tap_action: {data: {a: entity.state}}}}} ]]]';
    const field = buttonSchema.entries.dpad;
    expect(run(source, { field, hass: homeWith('{{ 7*7 }}') }).message).toMatch(/never run again/);
  });
});

describe('variables', () => {
  it('work in any order and keep their values', () => {
    const variables = { a: '{{ z + 1 }}', z: 4, room: { name: 'a\n"\\$&' }, ids: ['x'] };
    expect(run('{{ a }} {{ room.name }}', { config: { variables } }).value).toBe('5 a\n"\\$&');
    expect(run('{{ ids }}', { config: { variables }, field: anything() }).value).toEqual(['x']);
  });

  it('name a loop, even where the script catches it', () => {
    const config = {
      variables: { a: '{{ b }}', b: '[[[ try { return variables.a } catch { return 1 } ]]]' },
    };
    expect(run('{variables.a}', { config }).message).toMatch('a → b → a');
  });

  it('can give the entity', () => {
    expect(
      run('{entity.state}', { config: { entity: '{{ e }}', variables: { e: 'sensor.b' } } }).value,
    ).toBe('on');
  });
});

describe('JavaScript', () => {
  it('depends on what it read and on nothing else', () => {
    const hass = homeWith();
    const { reads } = run('[[[ return hass.states["sensor.b"].state ]]]', { hass });
    const changing = (id) => ({ ...hass, states: { ...hass.states, [id]: { entity_id: id } } });
    expect([reads.isStale(changing('sensor.a')), reads.isStale(changing('sensor.b'))]).toEqual([
      false,
      true,
    ]);
    expect(
      run('[[[ Object.keys(states).length ]]]', { hass }).reads.isStale(changing('light.new')),
    ).toBe(true);
  });

  it("tells the time in HA's zone, and follows the clock", () => {
    vi.useFakeTimers({ now: Date.parse('2026-12-31T20:30:00Z') });
    const { value, reads } = run(
      '[[[ const d = new Date(); return [d.getFullYear(), d.getHours()] ]]]',
    );
    expect(value).toBe('2027, 5');
    expect(run('[[[ new Date(new Date().setHours(0, 0)).toISOString() ]]]').value).toBe(
      '2026-12-31T15:00:00.000Z',
    );
    expect(run('[[[ new Date(2027, 0, 1).toISOString() ]]]').value).toBe(
      '2026-12-31T15:00:00.000Z',
    );
    expect(run('[[[ new Date().toLocaleTimeString("en-GB") ]]]').value).toBe('05:30:00');
    vi.advanceTimersByTime(59_000);
    expect(reads.isStale(reads.hass)).toBe(false);
    vi.advanceTimersByTime(1000);
    expect(reads.isStale(reads.hass)).toBe(true);
  });
});

it('leaves out an option with no result, and a part that cannot do without it', () => {
  const config = {
    icon: '{{ none }}',
    tags: ['{{ none }}', 'a', '{{ none }}', '{{ "b" }}'],
    animations: [{ preset: '{{ none }}', id: '{{ "x" }}' }, { preset: 'glow' }],
  };
  expect(evaluateValue(config, buttonSchema, { config }, new Reads(homeWith()))).toStrictEqual({
    tags: ['a', 'b'],
    animations: [{ preset: 'glow' }],
  });
});

it('finds mistakes without running anything', () => {
  expect(checkTemplate('{entity.state} [[[ return missing() ]]] {{ a }}')).toBeUndefined();
  expect(checkTemplate('[[[ return ( ]]]')).toMatch(/Unexpected/);
  expect(checkTemplate('{theme:nope}')).toMatch(/no theme token/);
});
