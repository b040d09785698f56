import { clamp, own } from '../core/objects.js';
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
  red_alert: { hue: 1, spread: 3, saturation: 1 },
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

function withLuminance(hue: number, saturation: number, wanted: number): Rgb {
  let [dark, light] = [0, 1];
  for (let step = 0; step < 10; step++) {
    const middle = (dark + light) / 2;
    if (luminance([...fromHsl(hue, saturation, middle), 1]) < wanted) dark = middle;
    else light = middle;
  }
  return fromHsl(hue, saturation, (dark + light) / 2);
}

const BRIGHT_RED: Rgb = [255, 38, 28];
const MID_RED: Rgb = [200, 16, 14];
const DEEP_RED: Rgb = [134, 10, 12];
const WHITE: Rgb = [244, 244, 244];

/** With one hue left, the colours that tell states apart are set, whatever the palette. */
const RED_ROLES: Record<string, Rgb> = {
  amber: BRIGHT_RED,
  'amber-medium': BRIGHT_RED,
  blue: MID_RED,
  'blue-medium': MID_RED,
  'gray-medium-dark': [88, 22, 24],
  'gray-dark': [46, 24, 26],
  'frame-1': MID_RED,
  'frame-2': DEEP_RED,
  'frame-3': BRIGHT_RED,
  'frame-4': WHITE,
  'frame-5': DEEP_RED,
  'frame-active': WHITE,
};

/** A red any lighter than 0.25 is pink. Pairs of a luminance and that of the red that it becomes. */
const RED_CURVE = [
  [0, 0],
  [0.1, 0.06],
  [0.18, 0.16],
  [0.25, 0.19],
  [1, 0.25],
] as const;

function redLuminance(before: number): number {
  const next = RED_CURVE.findIndex(([from]) => from > before);
  const [low, high] = [RED_CURVE[next - 1], RED_CURVE[next]];
  if (!low || !high) return before;
  return low[1] + ((high[1] - low[1]) * (before - low[0])) / (high[0] - low[0]);
}

/**
 * A colour as it looks under an alert; `name` is its name in the palette, if it has one. It keeps
 * its luminance, so whatever could be read on the dashboard still can. Under red alert light
 * colours cannot, and become a full red or, if they are nearly white, white.
 */
export function shiftColor([r, g, b]: Rgb, condition: Condition, name = ''): Rgb {
  const shift = SHIFTS[condition];
  const chroma = (Math.max(r, g, b) - Math.min(r, g, b)) / 255;
  const hue = shift.hue + (shift.spread * (g - b)) / (255 * chroma || 1);
  const saturation = shift.saturation * Math.min(1, 0.3 + 1.4 * chroma);
  const before = luminance([r, g, b, 1]);
  if (condition !== 'red_alert') return withLuminance(hue, saturation, before);

  const role = own(RED_ROLES, name);
  if (role) return role;
  const isWhitish = before > (chroma < 0.15 ? 0.35 : 0.75);
  if (isWhitish) return withLuminance(0, 0, before);
  return withLuminance(hue, before > 0.1 ? 0.94 : saturation, redLuminance(before));
}
