import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CONDITIONS } from '../../../src/alerts/conditions.js';
import { shiftColor, type Rgb } from '../../../src/alerts/palette-shift.js';

import { sourcesField } from '../../../src/alerts/sources/fields.js';
import { fitsAny } from '../../../src/alerts/sources/matching.js';
import { validate } from '../../../src/config/validate.js';
import { luminance } from '../../../src/theme/rgba.js';

const SEEDED = { seed: 5, numRuns: 300 };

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
    expect(() => validate(sourcesField, [{ entity: 'a.b', for: 'soon' }])).toThrow(
      /for: "soon".*10m/,
    );
    expect(() => validate(sourcesField, [{ entity: 'a.b', priority: 'hihg' }])).toThrow(
      /mean "high"/,
    );
    expect(() => validate(sourcesField, [{ entity: 'leak' }])).toThrow(/entity id, or a pattern/);
  });

  it('takes an HA action on the button, under action, or under tap_action', () => {
    const call = { action: 'perform-action', perform_action: 'valve.close_valve' };
    const actions = [call, { action: call }, { tap_action: call }].map((each) => ({
      title: 'Shut',
      ...each,
    }));
    const [source] = validate(sourcesField, { entity: 'a.b', actions });
    expect(source?.actions).toEqual(actions.map(() => ({ title: 'Shut', tap_action: call })));
  });

  it("keeps a phone's action name", () => {
    const actions = [{ title: 'Sound', action: 'ALARM' }];
    expect(validate(sourcesField, { entity: 'a.b', actions })[0]?.actions).toEqual(actions);
  });
});

describe('the palette shift', () => {
  it('keeps the contrast of every colour with every other, in all but red', () => {
    const modes = CONDITIONS.filter((mode) => mode !== 'red_alert');
    const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255));
    const light = (rgb: Rgb) => luminance([...rgb, 1]) + 0.05;
    const property = fc.property(color, fc.constantFrom(...modes), (before, mode) => {
      expect(Math.abs(light(shiftColor(before, mode)) / light(before) - 1)).toBeLessThan(0.025);
    });
    fc.assert(property, SEEDED);
  });

  it('turns a blue red, or grey', () => {
    const [r, g, b] = shiftColor([55, 166, 209], 'red_alert');
    expect(r).toBeGreaterThan(Math.max(g, b) + 80);
    expect(new Set(shiftColor([55, 166, 209], 'gray_alert')).size).toBe(1);
  });
});
