import { isDict } from '../../core/objects.js';
import { cssLength } from '../../theme/css.js';
import { springOf } from './easing.js';
import { randomWithin, times, type Motion, type Params, type Preset } from './motion.js';
import { PATH_PRESETS } from './path-presets.js';
import { framesOf, keyframeOf, restingValue } from './properties.js';
import { STAGGER_PRESETS } from './stagger-presets.js';
import { TEXT_PRESETS } from './text-presets.js';

const scaled = (...factors: number[]): Keyframe[] =>
  factors.map((by) => ({ transform: `scale(${by})` }));
const faded = (...levels: number[]): Keyframe[] => levels.map((opacity) => ({ opacity }));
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
  top: '0px,-1*#',
  bottom: '0px,#',
};

export const PRESETS: Record<string, Preset> = {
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
  cascade: (p, element) => ({
    frames: framesOf(p.text('property', 'opacity'), [p.given.from ?? 0, p.given.to ?? 1], element),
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
  set: ({ given: { properties } }, element) => {
    const frame = keyframeOf(isDict(properties) ? properties : {}, element);
    return { frames: [frame, frame], duration: 0, holds: true };
  },
  'color-shift': (p, element) => {
    const property = p.text('property', 'color');
    const colors = ['color_from', 'color_to'].map(
      (end) => p.color(end) ?? restingValue(property, element),
    );
    const frames = framesOf(property, colors, element);
    return { frames, duration: 1000, ease: 'inOutQuad', holds: true, flashes: 1 };
  },
  'border-pulse': (p, element) => ({
    frames: ['from', 'to'].map((end) => {
      const width = `${p.number(`width_${end}`, 2)}px`;
      const color = p.color(`color_${end}`) ?? 'currentColor';
      // An outline inside the shape follows its corners, and moves nothing as a real border would.
      return element instanceof SVGElement
        ? { stroke: color, strokeWidth: width }
        : { outline: `${width} solid ${color}`, outlineOffset: `-${width}` };
    }),
    duration: 1000,
    ease: 'inOutSine',
    breathes: true,
    flashes: 1,
  }),
  skew: (p, element) => ({
    frames: ['from_', ''].map((end) =>
      keyframeOf({ skewX: p.number(`${end}skewX`, 0), skewY: p.number(`${end}skewY`, 0) }, element),
    ),
    duration: 600,
    ease: 'inOutQuad',
    holds: true,
  }),
  'scan-line': (p) => {
    const isUpright = p.given.direction === 'vertical';
    const color = p.color('color') ?? 'rgba(255,255,255,0.3)';
    const band = {
      backgroundImage: `linear-gradient(${isUpright ? 180 : 90}deg,transparent 45%,${color},transparent 55%)`,
      backgroundSize: '250% 250%',
    };
    const frames = ['100% 100%', '0% 0%'].map((backgroundPosition) => ({
      ...band,
      backgroundPosition,
    }));
    return { frames, duration: 2000, loops: true, flashes: 2 };
  },
  glitch: (p, element) => {
    const reach = p.number('intensity', 5);
    const jumps = times(p.number('frequency', 10), () => [
      { x: randomWithin(reach), y: randomWithin(reach) },
    ]);
    const frames = [{ x: 0, y: 0 }, ...jumps, { x: 0, y: 0 }].map((jump) =>
      keyframeOf(jump, element),
    );
    return { frames, duration: 1000 };
  },
  'physics-spring': (p, element) => {
    const property = p.text('property', 'scale');
    const { duration, progress, swings } = springOf(p.given);
    const [from, to] = [p.number('from', 0), p.number('to', 1)];
    const flashes = property === 'opacity' ? swings : 0;
    const values = progress.map((share) => from + (to - from) * share);
    return { frames: framesOf(property, values, element), duration, holds: true, flashes };
  },
  ...TEXT_PRESETS,
  ...STAGGER_PRESETS,
  ...PATH_PRESETS,
};
