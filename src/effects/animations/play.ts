import { didYouMean } from '../../config/suggest.js';
import { errorMessage, warnOnce } from '../../core/log.js';
import { own } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { prefersReducedMotion } from '../motion.js';
import { cssEasing } from './easing.js';
import type { AnimationConfig } from './fields.js';
import { Params, PRESETS, type Motion } from './presets.js';

/** Three flashes a second, each there and back, is the most that is safe to look at. */
const SHORTEST_FLASH_MS = 167;

function targetsOf({ target, preset }: AnimationConfig, element: Element): Element[] {
  const selector = target ?? (preset.startsWith('text-') ? '[data-field-id]' : undefined);
  if (!selector) return [element];
  const byName = /^[a-z_][\w-]*$/i.test(selector)
    ? `,[data-field-id="${selector}"],#${selector}`
    : '';
  return [...(element.shadowRoot ?? element).querySelectorAll(selector + byName)];
}

function timingOf(
  config: AnimationConfig,
  motion: Motion,
  position: number,
): KeyframeAnimationOptions {
  const params = new Params({ ...config.params, ...config });
  const { loop = motion.breathes ?? motion.loops, alternate = motion.breathes } = params.given;
  const { ease = config.easing ?? motion.ease ?? 'linear' } = params.given;
  const iterations = loop === true ? Infinity : Number(loop) || 1;
  const flashes = (motion.flashes ?? 0) + (alternate ? 0 : (motion.flashes ?? 0) % 2);
  return {
    duration: Math.max(
      params.number('duration', motion.duration),
      iterations > 1 ? flashes * SHORTEST_FLASH_MS : 0,
    ),
    delay: params.number('delay', 0) + position * params.number('stagger', motion.stagger ?? 0),
    iterations,
    direction: alternate ? 'alternate' : 'normal',
    easing: cssEasing(ease),
    fill: motion.holds ? 'both' : 'backwards',
  };
}

/** Starts one animation. One that cannot run is named in a warning, and the card is left as it is. */
export function play(config: AnimationConfig, element: Element): Animation[] {
  try {
    const preset = own(PRESETS, config.preset.replace(/_/g, '-'));
    if (!preset)
      throw new Error(
        t('config.unknown_animation') + didYouMean(config.preset, Object.keys(PRESETS)),
      );
    return targetsOf(config, element).flatMap((target, position) => {
      const motion = preset(new Params(config.params ?? {}), target);
      const timing = timingOf(config, motion, position);
      if (!prefersReducedMotion()) return target.animate(motion.frames, timing);
      // Where it ends may carry meaning; the way there does not.
      const ends = motion.holds && timing.iterations !== Infinity;
      return ends ? target.animate(motion.frames, { ...timing, duration: 0, delay: 0 }) : [];
    });
  } catch (error) {
    warnOnce(`The animation "${config.preset}" is left out. ${errorMessage(error)}`);
    return [];
  }
}
