import { isDict, own } from '../../core/objects.js';

/** The `in` curve and the `inOut` curve of each family. `out` is `in` turned around. */
const CURVES: Record<string, [number[], number[]]> = {
  sine: [
    [0.12, 0, 0.39, 0],
    [0.37, 0, 0.63, 1],
  ],
  quad: [
    [0.11, 0, 0.5, 0],
    [0.45, 0, 0.55, 1],
  ],
  cubic: [
    [0.32, 0, 0.67, 0],
    [0.65, 0, 0.35, 1],
  ],
  quart: [
    [0.5, 0, 0.75, 0],
    [0.76, 0, 0.24, 1],
  ],
  expo: [
    [0.7, 0, 0.84, 0],
    [0.87, 0, 0.13, 1],
  ],
  back: [
    [0.36, 0, 0.66, -0.56],
    [0.68, -0.6, 0.32, 1.6],
  ],
};

/** CSS for a name such as `inOutSine` or `easeOutQuad`. Springs and their kin overshoot once. */
export function cssEasing(written: unknown): string {
  const name = isDict(written) ? 'outBack' : String(written);
  const [, direction, family = ''] =
    /^(?:ease)?(inout|in|out)([a-z]+)$/.exec(name.toLowerCase()) ?? [];
  const curves = own(CURVES, /elastic|bounce/.test(family) ? 'back' : family);
  if (!curves) return CSS.supports('animation-timing-function', name) ? name : 'linear';
  const [a = 0, b = 0, c = 0, d = 0] = curves[direction === 'inout' ? 1 : 0];
  return `cubic-bezier(${(direction === 'out' ? [1 - c, 1 - d, 1 - a, 1 - b] : [a, b, c, d]).join()})`;
}
