import { didYouMean } from '../../config/suggest.js';
import { errorMessage, warnOnce } from '../../core/log.js';
import { omit, own, toList } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { prefersReducedMotion } from '../motion.js';
import { cssEasing } from './easing.js';
import type { AnimationConfig } from './fields.js';
import { splitText } from './letters.js';
import { distanceFrom, findAll, Params, type Motion, type Part } from './motion.js';
import { PRESETS } from './presets.js';
import { keyframesByElement, lengthOf } from './timeline.js';

/** Three flashes a second, each there and back, is the most that is safe to look at. */
export const SHORTEST_FLASH_MS = 167;
const SAFE_FLASHES = 6;
const TEXTS = '[data-field-id]';

/** What a preset that paints must move, since the card's own element shows no paint. */
function usualTarget(preset: string, { property = 'color' }: Params['given']): string | undefined {
  if (preset.startsWith('text-')) return TEXTS;
  if (preset === 'border-pulse') return '.face';
  if (preset === 'scan-line' || preset === 'stagger-flash') return '.fill';
  if (preset !== 'color-shift' && preset !== 'cascade-color') return undefined;
  return property === 'color' ? TEXTS : '.fill';
}

function targetsOf(config: AnimationConfig, preset: string, element: Element): Element[] {
  const named = [...toList(config.target), ...toList(config.targets)];
  if (named.length) return [...new Set(named.flatMap((selector) => findAll(element, selector)))];
  const usual = usualTarget(preset, config.params ?? {});
  const found = usual ? findAll(element, usual) : [];
  return found.length || preset.startsWith('text-') ? found : [element];
}

function timingOf(params: Params, motion: Motion, duration: number): KeyframeAnimationOptions {
  const { loop = motion.breathes ?? motion.loops, alternate = motion.breathes } = params.given;
  const iterations = loop === true ? Infinity : Number(loop) || 1;
  const flashes = (motion.flashes ?? 0) + (alternate ? 0 : (motion.flashes ?? 0) % 2);
  const isLimited = iterations > 1 || flashes > SAFE_FLASHES;
  return {
    duration: Math.max(duration, isLimited ? flashes * SHORTEST_FLASH_MS : 0),
    iterations,
    direction: alternate ? 'alternate' : 'normal',
    fill: motion.holds ? 'both' : 'backwards',
  };
}

/** Runs `undo` once, when the animation has ended or is cancelled. */
function afterwards(animation: Animation | undefined, undo: () => void): void {
  if (animation) void animation.finished.then(undo, undo);
  else undo();
}

function pauseUnderPointer(animation: Animation, target: Element): void {
  const listening = new AbortController();
  const { signal } = listening;
  target.addEventListener('pointerenter', () => animation.pause(), { signal });
  target.addEventListener('pointerleave', () => animation.play(), { signal });
  afterwards(animation, () => listening.abort());
}

/** A motion on one target. `delay` is its wait, the stagger included. */
function start(
  config: AnimationConfig,
  params: Params,
  motion: Motion,
  target: Element,
  delay: number,
): Animation[] {
  const isStill = prefersReducedMotion() && !config.essential_motion;
  const run = (
    element: Element,
    frames: Keyframe[],
    duration: number,
    easing = 'linear',
  ): Animation[] => {
    const timing = { ...timingOf(params, motion, duration), delay, easing };
    if (!isStill) return [element.animate(frames, timing)];
    // Where it ends may carry meaning; the way there does not.
    const ends = motion.holds && timing.iterations !== Infinity;
    return ends ? [element.animate(frames, { ...timing, duration: 0, delay: 0 })] : [];
  };
  const runParts = (parts: Part[]): Animation[] => {
    const length = lengthOf(parts);
    return [...keyframesByElement(parts)].flatMap(([part, frames]) => run(part, frames, length));
  };
  if (motion.parts) return runParts(motion.parts);
  const letters = motion.letters && !isStill && splitText(target, motion.letters.split);
  if (letters) {
    try {
      const animations = runParts(motion.letters?.parts(letters.pieces) ?? []);
      afterwards(animations[0], () => letters.restore());
      return animations;
    } catch (error) {
      letters.restore();
      throw error;
    }
  }
  const { ease = motion.ease ?? 'linear', ease_params: settings } = params.given;
  const easing = cssEasing(settings ? { type: ease, params: settings } : ease);
  const animations = run(target, motion.frames, params.number('duration', motion.duration), easing);
  if (params.given.interactive) animations.forEach((each) => pauseUnderPointer(each, target));
  return animations;
}

/** Starts one animation. One that cannot run is named in a warning, and the card is left as it is. */
export function play(config: AnimationConfig, element: Element): Animation[] {
  try {
    const name = config.preset.replace(/_/g, '-');
    const preset = own(PRESETS, name);
    if (!preset)
      throw new Error(
        t('config.unknown_animation') + didYouMean(config.preset, Object.keys(PRESETS)),
      );
    const given = { ease: config.easing, ...config.params, ...omit(config, ['delay']) };
    const params = new Params(given);
    return targetsOf(config, name, element).flatMap((target, at, { length }) => {
      const motion = preset(params, target);
      const from = motion.staggersFrom;
      const wait = config.delay ?? (from === undefined ? params.number('delay', 0) : 0);
      const steps = distanceFrom(from, at, length, params.given.grid);
      const delay = wait + steps * params.number('stagger', motion.stagger ?? 0);
      return start(config, params, motion, target, delay);
    });
  } catch (error) {
    warnOnce(`The animation "${config.preset}" is left out. ${errorMessage(error)}`);
    return [];
  }
}
