import { clamp } from '../core/objects.js';
import { luminance } from '../theme/rgba.js';
import type { Condition } from './conditions.js';

export type Rgb = readonly [number, number, number];

interface Shift {
  hue: number;
  /** How far a colour's own hue can move it from there, which keeps neighbours apart. */
  spread: number;
  saturation: number;
}

const SHIFTS: Record<Condition, Shift> = {
  red_alert: { hue: 2, spread: 12, saturation: 1 },
  yellow_alert: { hue: 46, spread: 8, saturation: 1 },
  blue_alert: { hue: 214, spread: 16, saturation: 1 },
  gray_alert: { hue: 0, spread: 0, saturation: 0 },
  black_alert: { hue: 250, spread: 0, saturation: 0.16 },
};

function fromHsl(hue: number, saturation: number, lightness: number): Rgb {
  const channel = (offset: number): number => {
    const k = (offset + (hue + 360) / 30) % 12;
    const reach = saturation * Math.min(lightness, 1 - lightness);
    return Math.round(255 * (lightness - reach * clamp(Math.min(k - 3, 9 - k), -1, 1)));
  };
  return [channel(0), channel(8), channel(4)];
}

/**
 * A colour as it looks under an alert. It keeps its luminance, so whatever could be read on the
 * dashboard still can.
 */
export function shiftColor([r, g, b]: Rgb, condition: Condition): Rgb {
  const shift = SHIFTS[condition];
  const chroma = (Math.max(r, g, b) - Math.min(r, g, b)) / 255;
  const hue = shift.hue + (shift.spread * (g - b)) / (255 * chroma || 1);
  const saturation = shift.saturation * Math.min(1, 0.3 + 1.4 * chroma);
  const wanted = luminance([r, g, b, 1]);
  let [dark, light] = [0, 1];
  for (let step = 0; step < 10; step++) {
    const middle = (dark + light) / 2;
    if (luminance([...fromHsl(hue, saturation, middle), 1]) < wanted) dark = middle;
    else light = middle;
  }
  return fromHsl(hue, saturation, (dark + light) / 2);
}
