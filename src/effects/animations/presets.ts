import { clamp, isDict, mapValues, type Dict } from '../../core/objects.js';
import { resolveColor } from '../../theme/color.js';
import { cssLength, isSafeCss } from '../../theme/css.js';

export interface Motion {
  frames: Keyframe[];
  duration: number;
  ease?: string;
  /** Runs back and forth for good, unless the config says otherwise. */
  breathes?: boolean;
  loops?: boolean;
  /** Stays as it ends. */
  holds?: boolean;
  /** Milliseconds between one target and the next. */
  stagger?: number;
  /** How often one run goes from light to dark or back. */
  flashes?: number;
}

/** Reads a preset's settings. */
export class Params {
  constructor(readonly given: Dict) {}

  number(name: string, fallback: number): number {
    const value = parseFloat(String(this.given[name]));
    return Number.isFinite(value) ? value : fallback;
  }

  color(...names: string[]): string | undefined {
    return resolveColor(names.map((name) => this.given[name]).find(Boolean) as string | undefined);
  }
}

const scaled = (...factors: number[]): Keyframe[] =>
  factors.map((by) => ({ transform: `scale(${by})` }));
const faded = (...levels: number[]): Keyframe[] => levels.map((opacity) => ({ opacity }));
const times = <T>(count: number, make: (at: number, of: number) => T[]): T[] => {
  const length = clamp(Math.round(count), 1, 50);
  return Array.from({ length }, (_, at) => make(at, length)).flat();
};
const blink =
  (low: number, duration: number) =>
  (p: Params): Motion => ({
    frames: faded(p.number('max_opacity', 1), p.number('min_opacity', low)),
    duration,
    breathes: true,
    flashes: 1,
  });
const shake =
  (intensity: number, duration: number) =>
  (p: Params): Motion => {
    const reach = p.number('intensity', intensity);
    const offsets = [0, ...times(p.number('frequency', 4), (at) => [at % 2 ? reach : -reach]), 0];
    return { frames: offsets.map((x) => ({ transform: `translateX(${x}px)` })), duration };
  };
const SLIDES: Record<string, string> = {
  left: '-1*#,0px',
  right: '#,0px',
  up: '0px,-1*#',
  down: '0px,#',
};

export const PRESETS: Record<string, (params: Params, element: Element) => Motion> = {
  pulse: (p) => ({
    frames: [
      { transform: 'scale(1)', filter: 'brightness(1)' },
      {
        transform: `scale(${p.number('max_scale', p.number('scale', 1.15))})`,
        filter: `brightness(${p.number('max_brightness', 1.4)})`,
      },
    ],
    duration: 1200,
    ease: 'inOutSine',
    breathes: true,
    flashes: 1,
  }),
  glow: (p) => ({
    frames: [p.number('blur_min', 0), p.number('blur_max', 10)].map((blur) => ({
      filter: `drop-shadow(0 0 ${blur}px ${p.color('color', 'glow_color') ?? 'var(--lcards-blue)'})`,
    })),
    duration: 1500,
    ease: 'inOutSine',
    breathes: true,
    flashes: 1,
  }),
  blink: blink(0.3, 1200),
  strobe: blink(0, 100),
  flicker: (p) => {
    const [high, low] = [p.number('max_opacity', 1), p.number('min_opacity', 0.3)];
    return {
      frames: faded(high, high, low, high, high, high, (high + low) / 2, high),
      duration: 1000,
      loops: true,
      flashes: 4,
    };
  },
  shimmer: (p) => ({
    frames: (['from', 'to'] as const).map((end) => {
      const color = end === 'to' ? p.color('color_to', 'shimmer_color') : p.color('color_from');
      const opacity = p.number(`opacity_${end}`, end === 'to' ? 0.5 : 1);
      return color ? { opacity, fill: color, color } : { opacity };
    }),
    duration: 1500,
    ease: 'inOutSine',
    breathes: true,
    flashes: 1,
  }),
  fade: (p) => ({
    frames: faded(p.number('from', 1), p.number('to', 0.3)),
    duration: 1000,
    holds: true,
    flashes: 1,
  }),
  cascade: (p) => ({
    frames: [p.number('from', 0), p.number('to', 1)].map((value) => ({
      [typeof p.given.property === 'string' ? p.given.property : 'opacity']: value,
    })),
    duration: 1000,
    ease: 'outExpo',
    stagger: 100,
    holds: true,
    flashes: 1,
  }),
  shake: shake(10, 500),
  bounce: (p) => {
    const reach = p.number('scale_max', 1.2) - 1;
    const peaks = times(p.number('bounces', 3), (at, of) => [1 + (reach * (of - at)) / of, 1]);
    return { frames: scaled(1, ...peaks), duration: 800, ease: 'outQuad' };
  },
  rotate: (p) => ({
    frames: [
      p.number('from', 0),
      p.number('to', p.given.direction === 'counterclockwise' ? -360 : 360),
    ].map((angle) => ({ transform: `rotate(${angle}deg)` })),
    duration: 1000,
    holds: true,
  }),
  slide: (p) => {
    const { from = p.given.direction, distance = 100 } = p.given;
    const offsets = (SLIDES[String(from)] ?? '#,0px').replace(
      '#',
      cssLength(distance as number) ?? '',
    );
    const transform = `translate(calc(${offsets.replace(',', '),calc(')}))`;
    return {
      frames: [
        { transform, opacity: 0 },
        { transform: 'none', opacity: 1 },
      ],
      duration: 500,
      ease: 'outQuad',
    };
  },
  scale: (p) => ({
    frames: scaled(p.number('from', 1), p.number('scale', 1.1)),
    duration: 200,
    ease: 'outQuad',
    holds: true,
  }),
  'scale-reset': () => ({ frames: scaled(1), duration: 200, ease: 'outQuad', holds: true }),
  ripple: (p) => ({
    frames: [
      { transform: 'scale(1)', opacity: 1 },
      { transform: `scale(${p.number('scale_max', 1.5)})`, opacity: p.number('opacity_min', 0) },
    ],
    duration: 1000,
    ease: 'outExpo',
    flashes: 2,
  }),
  'text-reveal': (p) => ({
    frames: [
      {
        clipPath: 'inset(0 100% 0 0)',
        opacity: p.number('from_opacity', 0),
        transform: `translateY(${p.number('from_y', 20)}px)`,
      },
      { clipPath: 'inset(0)', opacity: 1, transform: 'none' },
    ],
    duration: 800,
    ease: 'outQuad',
    stagger: 50,
  }),
  'text-typewriter': (p, element) => {
    const letters = element.textContent?.trim().length || 1;
    const frames = [{ clipPath: 'inset(0 100% 0 0)' }, { clipPath: 'inset(0)' }];
    return { frames, duration: letters * p.number('speed', 100), ease: `steps(${letters})` };
  },
  'text-glitch': (p) => ({ ...shake(5, 300)(p), ease: 'steps(6)', stagger: 50 }),
  draw: (p, element) => {
    const length = element instanceof SVGGeometryElement ? element.getTotalLength() : 0;
    const frames = [length, 0].map((offset) => ({
      strokeDasharray: length,
      strokeDashoffset: offset,
    }));
    return { frames: p.given.reverse ? frames.reverse() : frames, duration: 2000, holds: true };
  },
  march: (p) => {
    const [dash, gap] = [p.number('dash_length', 10), p.number('gap_length', 5)];
    const end = (dash + gap) * (p.given.direction === 'reverse' ? 1 : -1);
    const frames = [0, end].map((offset) => ({
      strokeDasharray: `${dash} ${gap}`,
      strokeDashoffset: offset,
    }));
    return { frames, duration: p.number('speed', 2) * 1000, loops: true };
  },
  set: ({ given: { properties } }) => {
    const frame = mapValues(isDict(properties) ? properties : {}, (value) =>
      isSafeCss(String(value)) ? String(value) : '',
    );
    return { frames: [frame, frame], duration: 0, holds: true };
  },
};
