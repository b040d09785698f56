import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CONDITIONS } from '../../../src/alerts/conditions.js';
import { shiftColor } from '../../../src/alerts/palette-shift.js';
import { toSeconds } from '../../../src/alerts/sources/duration.js';
import { sourcesField } from '../../../src/alerts/sources/fields.js';
import { fitsAny } from '../../../src/alerts/sources/matching.js';
import { validate } from '../../../src/config/validate.js';
import { luminance, parseColor, type Rgba } from '../../../src/theme/rgba.js';

const SEEDED = { seed: 5, numRuns: 300 };

describe('durations', () => {
  it.each([
    [90, 90],
    ['90', 90],
    ['10m', 600],
    ['10 minutes', 600],
    ['1h 30m', 5400],
    ['00:10:00', 600],
    ['01:30', 5400],
    [{ hours: 1, minutes: '5' }, 3900],
  ])('reads %j as %d seconds', (written, seconds) => expect(toSeconds(written)).toBe(seconds));

  it.each(['', 'soon', '10 parsecs', '-5', '1.2.3', { minuets: 1 }, [1, 2], null])(
    'refuses %j',
    (written) => expect(toSeconds(written)).toBeNaN(),
  );

  it('gives the same for every way to write one time', () => {
    const part = fc.nat(59);
    const property = fc.property(part, part, part, (hours, minutes, seconds) => {
      const forms = [`${hours}:${minutes}:${seconds}`, `${hours}h${minutes}m ${seconds}s`, { hours, minutes, seconds }];
      expect(new Set(forms.map(toSeconds))).toEqual(new Set([hours * 3600 + minutes * 60 + seconds]));
    });
    fc.assert(property, SEEDED);
  });
});

describe('entity patterns', () => {
  it('agree with a regular expression', () => {
    const word = (signs: string) => fc.string({ unit: fc.constantFrom(...signs), maxLength: 7 });
    const property = fc.property(word('ab*'), word('ab'), (pattern, id) => {
      expect(fitsAny([pattern], id)).toBe(new RegExp(`^${pattern.replace(/\*/g, '.*')}$`).test(id));
    });
    fc.assert(property, { ...SEEDED, numRuns: 2000 });
  });
});

describe('a source as written', () => {
  it('may be a bare entity, and takes a bare on', () => {
    expect(validate(sourcesField, ['alert.leak', { entity: 'a.b', state: true }])).toEqual([
      { entity: ['alert.leak'] },
      { entity: ['a.b'], state: ['on'] },
    ]);
  });

  it('names what is wrong', () => {
    expect(() => validate(sourcesField, [{ entity: 'a.b', for: 'soon' }])).toThrow(/for: "soon".*10m/);
    expect(() => validate(sourcesField, [{ entity: 'a.b', priority: 'hihg' }])).toThrow(/mean "high"/);
    expect(() => validate(sourcesField, [{ entity: 'leak' }])).toThrow(/entity id, or a pattern/);
  });

  it('takes an HA action on the button, under action, or under tap_action', () => {
    const call = { action: 'perform-action', perform_action: 'valve.close_valve' };
    const actions = [call, { action: call }, { tap_action: call }].map((each) => ({ title: 'Shut', ...each }));
    const [source] = validate(sourcesField, { entity: 'a.b', actions });
    expect(source?.actions).toEqual(actions.map(() => ({ title: 'Shut', tap_action: call })));
  });

  it("keeps a phone's action name", () => {
    const actions = [{ title: 'Sound', action: 'ALARM' }];
    expect(validate(sourcesField, { entity: 'a.b', actions })[0]?.actions).toEqual(actions);
  });
});

describe('the palette shift', () => {
  const rgba = (color: string) => parseColor(color) as Rgba;

  it('keeps the contrast of every colour with every other', () => {
    const color = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
    const property = fc.property(color, fc.constantFrom(...CONDITIONS), (before, mode) => {
      const ratio = (luminance(rgba(shiftColor(before, mode))) + 0.05) / (luminance(rgba(before)) + 0.05);
      expect(Math.abs(ratio - 1)).toBeLessThan(0.025);
    });
    fc.assert(property, SEEDED);
  });

  it('turns a blue red, grey or not at all', () => {
    const [r, g, b] = rgba(shiftColor('#37a6d1', 'red_alert'));
    expect(r).toBeGreaterThan(Math.max(g, b) + 80);
    expect(shiftColor('#37a6d1', 'gray_alert')).toMatch(/^#(..)\1\1$/);
    expect(shiftColor('#37a6d1', 'green_alert')).toBe('#37a6d1');
  });
});
