import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shiftColor } from '../../src/alerts/palette-shift.js';
import { ALERT_MODES, type AlertMode } from '../../src/hass/alert-mode.js';
import { mapValues } from '../../src/core/objects.js';
import { lookVariables } from '../../src/look/variables.js';
import { PALETTE, type Colors } from '../../src/theme/palette-colors.js';
import {
  PALETTE_NAMES,
  paletteColors,
  paletteLabel,
  paletteSwatches,
  ROLES,
} from '../../src/theme/palettes.js';
import { inkFor, luminance, parseColor, rgbaText } from '../../src/theme/rgba.js';

const channels = (color = '') => parseColor(color.replace(/^#(\w)\1\1$/, '#$1$1$1$1$1$1'))!;

function contrast(...colors: [string | undefined, string | undefined]): number {
  const levels = colors.map((color) => luminance(channels(color)) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}

const inMode = (colors: Colors, mode: AlertMode): Colors =>
  mapValues(colors, (color, name) => {
    if (mode === 'green_alert' || name.startsWith('alert-')) return color;
    const [r, g, b] = channels(color);
    return rgbaText([...shiftColor([r, g, b], mode, name), 1]);
  });

const SURFACES = ['primary-background', 'card-background', 'secondary-background'];
const TEXTS = ['primary-text', 'secondary-text', 'primary', 'accent', 'error', 'warning', 'info'];

/** The pairs of HA's variables that are text on a fill, and too faint. */
function faintPairs(colors: Colors): string[] {
  const look = lookVariables(colors);
  const pairs = [
    ...SURFACES.flatMap((fill) => TEXTS.map((text) => [`${text}-color`, `${fill}-color`])),
    ['text-primary-color', 'primary-color'],
    // HA's toast.
    ['ha-color-on-neutral-loud', 'card-background-color'],
    ['input-label-ink-color', 'input-fill-color'],
    ['ha-color-text-secondary', 'ha-color-form-background'],
    ...['primary', 'neutral', 'danger', 'warning', 'success'].flatMap((tone) =>
      ['quiet', 'normal', 'loud'].map((weight) => [
        `ha-color-on-${tone}-${weight}`,
        `ha-color-fill-${tone}-${weight}-resting`,
      ]),
    ),
  ];
  return pairs.filter(([a, b]) => contrast(look[a!], look[b!]) < 4.5).map(String);
}

describe.each(PALETTE_NAMES)('the palette %s', (name) => {
  it.each(ALERT_MODES)('can be read, and tells on from off, under %s', (mode) => {
    const colors = inMode(paletteColors(name), mode);
    for (const [role, color] of Object.entries(colors)) {
      expect(contrast(color, inkFor(channels(color))), role).toBeGreaterThanOrEqual(4.5);
    }
    const off = colors['gray-medium-dark'];
    expect(contrast(colors.amber, off), 'on and off').toBeGreaterThan(3);
    expect(contrast(colors.blue, off), 'a reading and off').toBeGreaterThan(2);
    expect(contrast(colors.amber, colors.blue), 'on and a reading').toBeGreaterThan(1.3);
    expect(contrast(off, '#fafafa'), 'off on a light theme').toBeGreaterThan(4.5);
    expect(contrast(off, '#000000'), 'off on black').toBeGreaterThan(1.5);
    expect(contrast(colors['frame-active'], colors['frame-2']), 'open view').toBeGreaterThan(1.2);
    for (const text of ['amber', 'moonlight', 'gray-medium-light', 'amber-light']) {
      expect(contrast(colors[text], '#000000'), text).toBeGreaterThan(4.5);
    }
    expect(faintPairs(colors)).toEqual([]);
  });

  it('has no pink under red alert', () => {
    for (const [role, color] of Object.entries(inMode(paletteColors(name), 'red_alert'))) {
      const [r, g, b] = channels(color);
      const isRedOrNeutral = Math.max(g, b) < 80 || (r === g && g === b);
      expect(isRedOrNeutral || role.startsWith('alert-'), `${role} ${color}`).toBe(true);
    }
  });

  it('leaves the colours that carry a meaning', () => {
    const colors = paletteColors(name);
    for (const role of ['red', 'green', 'yellow', 'warning', 'alert-red', 'alert-green']) {
      expect(colors[role]).toBe(PALETTE[role]);
    }
  });
});

it('gives forms a name and swatches of its own for each palette', () => {
  const swatches = PALETTE_NAMES.flatMap(paletteSwatches);
  expect(new Set(swatches).size).toBe(PALETTE_NAMES.length * 6);
  expect(paletteLabel('cool')).toBe('Cool blue');
});

it('has the released colours as its classic palette', () => {
  expect(paletteColors('classic')).toEqual(PALETTE);
});

it("keeps HA's cards and dialogs readable in any colours of the user's own", () => {
  const color = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const roles = fc.dictionary(fc.constantFrom(...ROLES), color);
  const property = fc.property(roles, fc.constantFrom(...ALERT_MODES), (own, mode) => {
    expect(faintPairs(inMode(paletteColors('classic', own), mode))).toEqual([]);
  });
  fc.assert(property, { seed: 17, numRuns: 60 });
});
