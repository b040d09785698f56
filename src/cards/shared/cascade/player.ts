import { deepEqual, getPath } from '../../../core/objects.js';
import { Signal, type Unsubscribe } from '../../../core/signal.js';
import { cssEasing } from '../../../effects/animations/easing.js';
import { Params } from '../../../effects/animations/motion.js';
import { STAGGER_PRESETS } from '../../../effects/animations/stagger-presets.js';
import { themeToken } from '../../../templates/tokens.js';
import { resolveColor } from '../../../theme/color.js';
import type { CascadeOptions } from './fields.js';
import { rowTiming } from './timing.js';

const STEP_MS = 100;

/** One timer for every cascade on the page, so that their steps fall in the same frame. */
const steps: Signal<number> = new Signal(0, () => {
  const timer = setInterval(() => steps.set(steps.value + STEP_MS), STEP_MS);
  return () => clearInterval(timer);
});

const COLOR_TOKENS = { start: 'cascadeStart', text: 'cascadeMid', end: 'cascadeEnd' };

/** The three colours as they were written, with the palette's for any that is missing or wrong. */
export const cascadeColors = ({ colors }: CascadeOptions): string[] =>
  Object.entries(COLOR_TOKENS).map(([key, token], at) => {
    const written = getPath(colors, [Array.isArray(colors) ? at : key]) as string | undefined;
    return written && resolveColor(written) ? written : String(themeToken(`colors.grid.${token}`));
  });

/** A cascade, and for each row the elements that it colours. */
export interface Cascade {
  options: CascadeOptions;
  rows: Element[][];
}

function createAnimations({ options, rows }: Cascade): Animation[] {
  const { loop = true, alternate, property, ease = options.easing ?? 'linear' } = options;
  const params = new Params({ colors: cascadeColors(options), property });
  return rows.flatMap((elements, row) =>
    elements.map((element) => {
      const frames = STAGGER_PRESETS['cascade-color']?.(params, element).frames ?? [];
      const { duration, delay } = rowTiming(options, row, rows.length);
      const animation = element.animate(frames, {
        duration,
        delay: Math.round(delay / STEP_MS) * STEP_MS,
        iterations: loop === true ? Infinity : Math.max(1, Number(loop) || 1),
        direction: alternate ? 'alternate' : 'normal',
        easing: cssEasing(ease),
        fill: 'backwards',
      });
      animation.pause();
      return animation;
    }),
  );
}

/**
 * Plays cascades in ten steps a second. A browser animates a colour on the main thread, in every
 * frame, so the animations stay paused and a timer moves them on.
 */
export class CascadePlayer {
  private options: CascadeOptions[] = [];
  private elements: Element[] = [];
  private animations: Animation[] = [];
  private time = 0;
  private endTime = 0;
  private leaveSteps?: Unsubscribe;

  /** Call it after each render. It goes on from the same moment when the rows change. */
  update(cascades: Cascade[], isRunning: boolean): void {
    const options = cascades.map((each) => each.options);
    const elements = cascades.flatMap(({ rows }) => rows.flat());
    const hasNewOptions = !deepEqual(options, this.options);
    const hasNewElements =
      elements.length !== this.elements.length ||
      elements.some((element, at) => element !== this.elements[at]);
    if (hasNewOptions) this.time = 0;
    if (hasNewOptions || hasNewElements) {
      for (const animation of this.animations) animation.cancel();
      this.options = options;
      this.elements = elements;
      this.animations = cascades.flatMap(createAnimations);
      this.endTime = Math.max(
        0,
        ...this.animations.map(({ effect }) => Number(effect?.getComputedTiming().endTime)),
      );
      this.seek();
    }
    this.runWhile(isRunning);
  }

  stop(): void {
    this.update([], false);
  }

  private runWhile(isWanted: boolean): void {
    if (isWanted && this.time < this.endTime) this.leaveSteps ??= steps.subscribe(this.step);
    else {
      this.leaveSteps?.();
      this.leaveSteps = undefined;
    }
  }

  private readonly step = (): void => {
    this.time += STEP_MS;
    this.seek();
    this.runWhile(true);
  };

  /** Shows the middle of each step. Its start would miss the last colour of a fast round. */
  private seek(): void {
    for (const animation of this.animations) animation.currentTime = this.time + STEP_MS / 2;
  }
}
