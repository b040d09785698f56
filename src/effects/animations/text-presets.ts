// Each moves letter by letter. Its `frames` are for a target that cannot be taken apart.
import { cssEasing } from './easing.js';
import { span } from './letters.js';
import {
  distanceFrom,
  randomWithin,
  times,
  type Params,
  type Part,
  type Preset,
} from './motion.js';

const DECOYS = 4;
const WIPE = [{ clipPath: 'inset(0 100% 0 0)' }, { clipPath: 'inset(0)' }];

/** The same motion for each letter, one after another. */
const inTurn =
  (p: Params, duration: number, ease: string, frames: () => Keyframe[]) =>
  (letters: HTMLElement[]): Part[] =>
    letters.map((element, at) => ({
      element,
      frames: frames(),
      start: distanceFrom(p.given.direction, at, letters.length) * p.number('stagger', 50),
      duration: p.number('duration', duration),
      ease: cssEasing(p.given.ease ?? ease),
    }));

const shownFor = (element: Element, start: number, duration: number, after: number): Part => ({
  element,
  frames: [0, 1, 1, after].map((opacity, at) => ({ opacity, offset: at < 2 ? 0 : 1 })),
  start,
  duration,
});

/** Other characters take turns in the letter's place, and then the letter stays. */
function scrambled(p: Params, letter: HTMLElement, at: number): Part[] {
  if (!letter.textContent?.trim()) return [];
  const characters = [...p.text('characters', 'ABCDEFGHJKLNPRSTUVXYZ0123456789')];
  const end = at * p.number('stagger', 40) + p.number('duration', 800);
  const settled = end - p.number('duration', 800) * (1 - Math.min(1, p.number('settle_at', 0.85)));
  const own = span('', letter.textContent);
  const decoys = times(DECOYS, () => [
    span('position:absolute;opacity:0', characters[Math.floor(Math.random() * characters.length)]),
  ]);
  letter.replaceChildren(...decoys, own);
  return [
    ...decoys.map((decoy, turn) => shownFor(decoy, (settled * turn) / DECOYS, settled / DECOYS, 0)),
    shownFor(own, settled, end - settled, 1),
  ];
}

const scramble: Preset = (p) => ({
  frames: WIPE,
  duration: 800,
  flashes: 2,
  letters: { parts: (letters) => letters.flatMap((letter, at) => scrambled(p, letter, at)) },
});

export const TEXT_PRESETS: Record<string, Preset> = {
  'text-reveal': (p) => {
    const [opacity, offset] = [p.number('from_opacity', 0), `${p.number('from_y', 20)}px`];
    return {
      frames: [
        { ...WIPE[0], opacity, transform: `translateY(${offset})` },
        { ...WIPE[1], opacity: 1, transform: 'none' },
      ],
      duration: 800,
      ease: 'outQuad',
      stagger: 50,
      flashes: 1,
      letters: {
        split: p.given.split,
        parts: inTurn(p, 800, 'outQuad', () => [
          { opacity, top: offset },
          { opacity: 1, top: '0px' },
        ]),
      },
    };
  },
  'text-typewriter': (p, element) => {
    const count = element.textContent?.trim().length || 1;
    const duration = p.number('duration', count * p.number('speed', 100));
    const parts = (letters: HTMLElement[]): Part[] =>
      letters.map((letter, at) => {
        const pause = duration / letters.length;
        return shownFor(letter, (at + 0.5) * pause, pause / 2, 1);
      });
    return { frames: WIPE, duration, ease: `steps(${count})`, flashes: 1, letters: { parts } };
  },
  'text-scramble': scramble,
  'text-decode': scramble,
  'text-glitch': (p) => {
    const reach = p.number('intensity', 5);
    const jumps = (): number[][] => [
      [0, 0],
      ...times(p.number('frequency', 4), () => [[randomWithin(reach), randomWithin(reach)]]),
      [0, 0],
    ];
    const frames = (): Keyframe[] =>
      jumps().map(([x = 0, y]) => ({
        left: `${x}px`,
        top: `${y}px`,
        ...(!!p.given.color_shift && { filter: `hue-rotate(${(x / (reach || 1)) * 15}deg)` }),
      }));
    return {
      frames: jumps().map(([x, y]) => ({ transform: `translate(${x}px,${y}px)` })),
      duration: 300,
      ease: 'steps(6)',
      stagger: 50,
      letters: { parts: inTurn(p, 300, 'linear', frames) },
    };
  },
};
