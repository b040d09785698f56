import { clamp, isDict, own, type Dict } from '../../core/objects.js';
import { Params } from './motion.js';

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
  quint: [
    [0.64, 0, 0.78, 0],
    [0.83, 0, 0.17, 1],
  ],
  circ: [
    [0.55, 0, 1, 0.45],
    [0.85, 0, 0.15, 1],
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

const SPRING_SAMPLES = 60;

/** A spring let go at 0 that comes to rest at 1: how long that takes, and where it is on the way. */
export function springOf(settings: Dict): { duration: number; progress: number[]; swings: number } {
  const p = new Params(settings);
  const mass = Math.max(0.01, p.number('mass', 1));
  const frequency = Math.sqrt(Math.max(1, p.number('stiffness', 100)) / mass);
  // A spring that is too damped to swing is drawn as one that just fails to.
  const decay = clamp(p.number('damping', 10) / (2 * mass), frequency / 20, frequency * 0.999);
  const swing = Math.sqrt(frequency ** 2 - decay ** 2);
  const lean = (decay - p.number('velocity', 0)) / swing;
  const seconds = 7 / decay;
  const progress = Array.from({ length: SPRING_SAMPLES }, (_, at) => {
    const time = (seconds * at) / SPRING_SAMPLES;
    return 1 - Math.exp(-decay * time) * (Math.cos(swing * time) + lean * Math.sin(swing * time));
  });
  const swings = Math.ceil((seconds * swing) / Math.PI);
  return { duration: seconds * 1000, progress: [...progress, 1], swings };
}

/** The name for an easing that is written as `{type, params}`. */
function nameOf({ type, params }: Dict): string {
  const settings = isDict(params) ? params : {};
  const { x1, y1, x2, y2, steps } = settings;
  if (type === 'cubicBezier') return `cubic-bezier(${[x1, y1, x2, y2].join()})`;
  if (type === 'steps') return `steps(${String(steps)})`;
  if (type !== 'spring') return typeof type === 'string' ? type : 'outBack';
  const curve = `linear(${springOf(settings)
    .progress.map((share) => share.toFixed(3))
    .join()})`;
  return CSS.supports('animation-timing-function', curve) ? curve : 'outBack';
}

/** CSS for a name such as `inOutSine` or `easeOutQuad`. Elastic and bounce overshoot once. */
export function cssEasing(written: unknown): string {
  const name = isDict(written)
    ? nameOf(written)
    : String(written).replace('cubicBezier', 'cubic-bezier');
  const [, direction, family = ''] =
    /^(?:ease)?(inout|in|out)([a-z]+)$/.exec(name.toLowerCase()) ?? [];
  const curves = own(CURVES, /elastic|bounce/.test(family) ? 'back' : family);
  if (!curves) return CSS.supports('animation-timing-function', name) ? name : 'linear';
  const [a = 0, b = 0, c = 0, d = 0] = curves[direction === 'inout' ? 1 : 0];
  return `cubic-bezier(${(direction === 'out' ? [1 - c, 1 - d, 1 - a, 1 - b] : [a, b, c, d]).join()})`;
}
