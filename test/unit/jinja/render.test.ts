import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Reads } from '../../../src/hass/reads.js';
import type { HomeAssistant } from '../../../src/hass/types.js';
import { checkJinja, renderJinja } from '../../../src/templates/jinja/index.js';
import { namedVariables } from '../../../src/templates/jinja/variables.js';

const entity = (entity_id: string, state: string, attributes = {}, changed = 0) => {
  const last_changed = new Date(changed).toISOString();
  return [entity_id, { entity_id, state, attributes, last_changed, last_updated: last_changed }];
};

const home = (entities: unknown[][], version = '2026.12.2'): HomeAssistant =>
  ({
    states: Object.fromEntries(entities),
    config: { time_zone: 'Asia/Tokyo', version },
    entities: {},
    connection: {},
  }) as HomeAssistant;

const HASS = home([entity('sensor.a', '1', { whole: 25, part: 2.5 }), entity('switch.pump', 'on')]);
const SERVER = '(server)';

function render(source: string, variables = {}, hass = HASS): string {
  const result = renderJinja(source, new Reads(hass), variables);
  if (result.status === 'pending') return SERVER;
  return result.status === 'ok' ? result.text : `(${result.message})`;
}

afterEach(() => vi.useRealTimers());

describe('what a template reads', () => {
  const readsOf = (source: string): Reads => {
    const reads = new Reads(HASS);
    renderJinja(source, reads, { v: 'sensor.a' });
    return reads;
  };
  const withState = (id: string): HomeAssistant => ({
    ...HASS,
    states: { ...HASS.states, ...home([entity(id, 'new')]).states },
  });

  it('is only the branch that ran', () => {
    const reads = readsOf(
      "{{ states(v) if is_state('switch.pump', 'on') else states('sensor.b') }}",
    );
    expect(reads.entityIds).toEqual(['switch.pump', 'sensor.a']);
    expect(reads.sources).toBeUndefined();
  });

  it('takes in an entity that joins a domain, or that does not exist yet', () => {
    expect(readsOf('{{ states.sensor | count }}').isStale(withState('sensor.b'))).toBe(true);
    expect(readsOf('{{ states.sensor | count }}').isStale(withState('light.b'))).toBe(false);
    expect(readsOf('{{ states.light.b.state.x }}').isStale(withState('light.b'))).toBe(true);
  });

  it("takes in the minute, in HA's zone", () => {
    vi.useFakeTimers({ now: 30_000 });
    expect(render("{{ now().strftime('%H:%M') }}")).toBe('09:00');
    const reads = readsOf('{{ now().minute }}');
    vi.setSystemTime(59_000);
    expect(reads.isStale(HASS)).toBe(false);
    vi.setSystemTime(60_000);
    expect(reads.isStale(HASS)).toBe(true);
  });
});

describe('variables', () => {
  const untouchable = {
    get secret() {
      throw new Error('secret was read');
    },
    shown: 1,
  };

  it('are read only where a template names them', () => {
    const variables = Object.create(untouchable, { config: { value: untouchable } });
    expect(render('secret {{ shown }} {{ config.shown }} {{ "secret" }}', variables)).toBe(
      'secret 1 1 secret',
    );
    expect(namedVariables('{{ shown | md5 }}{{ config.shown }}{# secret #}', variables)).toEqual({
      shown: 1,
      config: { shown: 1 },
    });
    expect(render('{{ secret }}', variables)).toBe('(secret was read)');
  });

  it('may be templates themselves', () => {
    const variables = {
      get inner() {
        return render('{{ 2 * 3 }}');
      },
    };
    expect(render('{{ inner }}{{ states("sensor.a") }}', variables)).toBe('61');
  });

  it('pass any text through unchanged', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (text) => {
        expect(render('<{{ text }}>', { text: `{{${text}` })).toBe(`<{{${text}>`);
      }),
      { seed: 1 },
    );
  });
});

describe('the choice between here and HA', () => {
  it.each([
    ["{{ state_attr('sensor.a', 'whole') }}", SERVER],
    ["{{ state_attr('sensor.a', 'whole') | int }}", '25'],
    ["{{ state_attr('sensor.a', 'whole') / 2 }}", '12.5'],
    ["{{ state_attr('sensor.a', 'part') }}", '2.5'],
    ['{{ states.sensor.a.last_changed }}', SERVER],
    ['{{ states.sensor.a.last_changed.year }}', '1970'],
    ['{{ log(7) }}', SERVER],
    ['{{ log(7) | round(2) }}', '1.95'],
    ['{{ from_a_newer_release() }}', SERVER],
  ])('gives %s as %s', (source, expected) => expect(render(source)).toBe(expected));

  it('leaves to an older HA what it may lack', () => {
    expect(render('{{ 7 | clamp(0, 5) }}')).toBe('5.0');
    expect(render('{{ 7 | clamp(0, 5) }}', {}, home([], '2026.9.1'))).toBe(SERVER);
  });

  it('does not guess which of two changes in one millisecond came last, however large the home', () => {
    const source = "{{ (states | sort(attribute='last_changed') | last).entity_id }}";
    const many = (tied: number[]) =>
      home(
        Array.from({ length: 1200 }, (_, at) =>
          entity(`a.n${at}`, '', {}, tied.includes(at) ? 1e6 : at),
        ),
      );
    expect(render(source, {}, many([700]))).toBe('a.n700');
    expect(render(source, {}, many([700, 701]))).toBe(SERVER);
    expect(render(source, {}, many([600, 1100]))).toBe(SERVER);
  });
});

describe('a template that would never end', () => {
  it.each([
    '{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}',
    '{% for a in range(600) %}{% for b in range(600) %}{{ (a * b * 9999) | timestamp_local }}{% endfor %}{% endfor %}',
    "{% for a in range(90000) %}{{ states('a.b' ~ a) }}{% endfor %}",
    "{% set n = namespace(s='ab') %}{% for a in range(99) %}{% set n.s = n.s ~ n.s %}{% endfor %}",
    '{% set n = namespace(s=1) %}{% for a in range(99) %}{% set n.s = [n.s, n.s] %}{% endfor %}{{ n.s }}',
    '{% macro f(n) %}{{ f(n - 1) ~ f(n - 1) if n }}{% endmacro %}{{ f(40) }}',
    "{{ ('a' * 60 ~ '!') is match('(a+)+$') }}",
    "{{ ('a' * 200) is search('a*a*a*a*a*a*b') }}",
    `{{ ${'('.repeat(50_000)} }}`,
  ])('is given up: %#', (source) => expect(render(source)).toBe(SERVER));

  it.each([
    '{{ 9 ** (9 ** 9) }}',
    "{{ 'a' * 10 ** 10 }}",
    "{{ 'a'.zfill(10 ** 10) }}",
    '{{ range(10 ** 9) | list }}',
  ])('is kept from HA where its timeout could not help: %s', (source) =>
    expect(render(source)).toMatch(/OverflowError/),
  );
});

describe('JavaScript', () => {
  it('is out of reach from every kind of value', () => {
    const owners =
      "'' 1 [] {} none states states.sensor.a states.sensor.a.attributes now() range namespace() given".split(
        ' ',
      );
    const names = [
      'constructor',
      '__proto__',
      'prototype',
      'toString',
      'call',
      'entity',
      'wall',
      'length',
    ];
    for (const owner of owners) {
      for (const name of names) {
        for (const source of [`{{ (${owner}).${name} }}`, `{{ (${owner})['${name}'] }}`]) {
          expect(['', SERVER], source).toContain(render(source, { given: { a: 1 } }));
        }
      }
    }
    expect(render('{{ constructor }}{{ toString }}{{ globalThis }}')).toBe('');
  });
});

describe('checkJinja', () => {
  it.each([
    ['{% if %}', 'Expected a value, but found %}', 1, 7],
    ['a\n{{ 1 + }}', 'Expected a value, but found }}', 2, 8],
    ['{{ 1 2 }}', 'Expected }}, but found 2', 1, 6],
    ['{% if 1 %}a', 'Expected {% endif %}, but the template ends', 1, 12],
    ['{% for a in b %}', 'Expected {% endfor %}, but the template ends', 1, 17],
    ['{% if 1 %}{% elseif 2 %}{% endif %}', 'Unexpected tag elseif', 1, 14],
    ["{{ states('a) }}", "This text is not closed with '", 1, 11],
    ['{{ states(“a”) }}', 'Unexpected “', 1, 11],
    ['{{ f(1 }}', 'Expected a comma or ), but found }', 1, 8],
  ])('finds the mistake in %s', (source, message, line, column) => {
    expect(checkJinja(source)).toEqual({ message, line, column });
  });

  it.each([
    "{% from 'tools.jinja' import tidy %}{{ tidy(1) }}",
    '{% call(x) m() %}{% endcall %}',
    '{{ 1 | from_a_newer_release }}',
    '{{ größe }}',
    'a #} b',
  ])('finds none in %s, which only HA can judge', (source) => {
    expect([checkJinja(source), render(source)]).toEqual([undefined, SERVER]);
  });

  it('and renderJinja never throw', () => {
    const piece = fc.constantFrom(
      ...`{{ }} {% %} {# #} ( ) [ ] { } if for set in is not endif x 1 ' . | , : - =`.split(' '),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        const source = pieces.join(' ');
        expect(render(source).includes('TemplateSyntaxError')).toBe(!!checkJinja(source));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
