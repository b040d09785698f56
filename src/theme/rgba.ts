import { lazy, memoize } from '../core/memo.js';

/** Red, green and blue from 0 to 255, then alpha from 0 to 1. */
export type Rgba = readonly [number, number, number, number];

export const rgbaText = ([r, g, b, a]: Rgba): string =>
  `rgba(${Math.round(r)}, ${Math.round(g)}, ${Math.round(b)}, ${+a.toFixed(3)})`;

const scratch = lazy(() =>
  document.createElement('canvas').getContext('2d', { willReadFrequently: true }),
);

/** Any CSS colour that needs no element to make sense of it. */
export const parseColor = memoize((color: string): Rgba | undefined => {
  if (/^#([\da-f]{2}){3,4}$/i.test(color)) {
    const byte = (at: number): number => parseInt(color.slice(at, at + 2) || 'ff', 16);
    return [byte(1), byte(3), byte(5), byte(7) / 255];
  }
  const [, r, g, b, a = 1] =
    /^rgba?\(([\d.]+), *([\d.]+), *([\d.]+)(?:, *([\d.]+))?\)$/.exec(color) ?? [];
  if (r) return [Number(r), Number(g), Number(b), Number(a)];
  const canvas = CSS.supports('color', color) && scratch();
  if (!canvas) return undefined;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return [red, green, blue, alpha / 255];
});

/** As `color-mix(in srgb, …)`: `fraction` of `to`, the rest of `from`. */
export function mixColors(from: Rgba, to: Rgba, fraction: number): Rgba {
  const alpha = from[3] * (1 - fraction) + to[3] * fraction;
  const channel = (at: 0 | 1 | 2): number =>
    alpha ? (from[at] * from[3] * (1 - fraction) + to[at] * to[3] * fraction) / alpha : from[at];
  return [channel(0), channel(1), channel(2), alpha];
}

export function luminance([r, g, b]: Rgba): number {
  const linear = (value: number): number =>
    value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** Black or white, whichever stands out more. Either way the contrast is above 4.5:1. */
export const inkFor = (background: Rgba): string =>
  luminance(background) > 0.179 ? '#000' : '#fff';
