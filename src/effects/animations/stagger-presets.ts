// Waves that run over several targets.
import { clamp } from '../../core/objects.js';
import { resolveColor } from '../../theme/color.js';
import type { Motion, Params, Preset } from './motion.js';
import { framesOf, keyframeOf } from './properties.js';

const CASCADE_COLORS = ['blue-light', 'blue-darkest', 'moonlight'].map(
  (name) => `var(--lcards-${name})`,
);
/** Which colour a cascade has reached at which share of its run. */
const CASCADE_STOPS = [
  [0, 0],
  [0, 0.75],
  [1, 0.8],
  [1, 0.9],
  [2, 0.95],
  [2, 1],
] as const;

function wave(
  p: Params,
  element: Element,
  from: number,
  to: number,
): Pick<Motion, 'frames' | 'holds' | 'flashes'> {
  const values = [p.given.from_value ?? from, p.given.to_value ?? to];
  return {
    frames: framesOf(p.text('property', 'scale'), values, element),
    holds: true,
    flashes: 1,
  };
}

export const STAGGER_PRESETS: Record<string, Preset> = {
  'cascade-color': (p, element) => {
    const { colors: given, stagger_from: from } = p.given;
    const colors = Array.isArray(given) && given.length > 2 ? (given as string[]) : CASCADE_COLORS;
    return {
      frames: CASCADE_STOPS.map(([at, offset]) => ({
        ...keyframeOf({ [p.text('property', 'color')]: resolveColor(colors[at]) }, element),
        offset,
      })),
      duration: 5000,
      breathes: true,
      flashes: 3,
      ...(from != null && { stagger: p.number('stagger_delay', 100), staggersFrom: from }),
    };
  },
  'grid-stagger': (p, element) => ({
    ...wave(p, element, 1, 1.5),
    duration: p.number('wave_duration', 1000),
    ease: 'inOutQuad',
    stagger: p.number('stagger_duration', 50),
    staggersFrom: p.given.from ?? 'center',
  }),
  'stagger-grid': (p, element) => ({
    ...wave(p, element, 0.8, 1),
    duration: 600,
    ease: 'outQuad',
    stagger: p.number('delay', 100),
    staggersFrom: p.given.from ?? 'first',
  }),
  'stagger-radial': (p, element) => ({
    ...wave(p, element, 0, 1),
    duration: 800,
    ease: 'outExpo',
    stagger: p.number('delay', 50),
    staggersFrom: p.given.from ?? 'center',
  }),
  'stagger-wave': (p, element) => ({
    frames: framesOf(p.text('property', 'translateY'), [0, p.number('amplitude', -20), 0], element),
    duration: 800,
    ease: 'inOutSine',
    flashes: 2,
    stagger: p.number('delay', 100),
    staggersFrom: p.given.direction === 'reverse' ? 'last' : 'first',
  }),
  'stagger-flash': (p, element) => {
    const trail = p.color('trail_color') ?? '#444444';
    const stop = (color: string, opacity: number, offset: number): Keyframe => ({
      ...keyframeOf({ [p.text('property', 'stroke')]: color }, element),
      ...(p.given.with_opacity !== false && { opacity }),
      offset,
    });
    return {
      frames: [
        stop(p.color('lead_color') ?? 'var(--primary-color)', 1, 0),
        stop(trail, 1, clamp(p.number('lead_pct', 20), 1, 50) / 100),
        stop(trail, p.number('trail_opacity', 0.25), 1),
      ],
      duration: 2000,
      loops: true,
      flashes: 2,
      stagger: p.number('delay', p.number('duration', 2000) / 12),
      staggersFrom: p.given.from ?? 'first',
    };
  },
};
