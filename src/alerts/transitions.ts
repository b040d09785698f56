import { own } from '../core/objects.js';
import { prefersReducedMotion } from '../effects/motion.js';
import { alertMode, type AlertMode } from '../hass/alert-mode.js';
import { ACCENTS } from './conditions.js';
import type { TransitionStyle } from './helpers.js';

interface Transition {
  duration: number;
  /** The veil's colour. Left out, it is the accent of the new mode. */
  fill?: string;
  frames: PropertyIndexedKeyframes;
}

const filtered = (...filters: string[]): PropertyIndexedKeyframes => ({
  backdropFilter: filters,
  webkitBackdropFilter: filters,
});

// Each plays on a veil over the page: a filter on HA's own elements would move its fixed header.
const TRANSITIONS: Record<Exclude<TransitionStyle, 'off'>, Transition> = {
  blur_fade: {
    duration: 900,
    fill: 'none',
    frames: {
      ...filtered('blur(0)', 'blur(14px)', 'blur(0)'),
      backgroundColor: ['#0000', '#0008', '#0000'],
    },
  },
  fade_only: { duration: 800, fill: '#000', frames: { opacity: [0, 0.94, 0] } },
  flash: { duration: 600, frames: { opacity: [0, 0.8, 0] } },
  color_bleed: {
    duration: 1200,
    fill: 'none',
    frames: {
      ...filtered('hue-rotate(0deg)', 'hue-rotate(180deg)', 'hue-rotate(360deg)'),
      backgroundColor: ['#0000', '#0006', '#0000'],
    },
  },
  // Three dips in over a second stay within the limit of three flashes a second.
  flicker: {
    duration: 1300,
    fill: '#000',
    frames: {
      opacity: [0.55, 0.1, 0.9, 0.25, 0.6, 0],
      offset: [0, 0.14, 0.4, 0.62, 0.85, 1],
      easing: 'step-end',
    },
  },
  static: { duration: 900, fill: '#000', frames: { opacity: [0, 0.9, 0.9, 0] } },
  wipe: {
    duration: 1000,
    frames: {
      transform: ['translateX(-100%)', 'none', 'translateX(-100%)'],
      opacity: [0.7, 0.7],
      easing: 'ease-in-out',
    },
  },
};

let interrupt: (() => void) | undefined;

/** Plays a transition, and calls `swap` at its height. A newer one takes over from an older. */
export function playTransition(style: string | undefined, mode: AlertMode, swap: () => void): void {
  interrupt?.();
  const transition = own<Transition>(TRANSITIONS, style ?? '');
  if (!transition || document.hidden || prefersReducedMotion()) return swap();
  const { duration, fill = ACCENTS[mode], frames } = transition;

  const veil = document.createElement('div');
  veil.dataset.lcardsTransition = style;
  veil.style.cssText = `position:fixed;inset:0;z-index:2147483646;pointer-events:none;background:${fill}`;
  if (style === 'static') {
    const config = { opacity: 1, scale: 5, color: ACCENTS[mode], tintStrength: 0.85 };
    const background = { effects: [{ preset: 'static', config }] };
    veil.append(Object.assign(document.createElement('lcards-effects'), { background }));
  }
  document.body.append(veil);
  veil.animate(frames, { duration, fill: 'both' });

  // Timers, not the animation's events: those never come if the tab is hidden halfway.
  let swapTimer: ReturnType<typeof setTimeout> | undefined;
  const swapOnce = (): void => {
    if (!swapTimer) return;
    clearTimeout(swapTimer);
    swapTimer = undefined;
    swap();
  };
  const end = (): void => {
    clearTimeout(endTimer);
    interrupt = undefined;
    veil.remove();
    swapOnce();
  };
  swapTimer = setTimeout(swapOnce, duration / 2);
  const endTimer = setTimeout(end, duration);
  interrupt = end;
}

/** Plays a transition on this screen, and changes nothing. */
export function previewTransition(style: string, mode?: AlertMode): void {
  const current = alertMode.value === 'green_alert' ? 'red_alert' : alertMode.value;
  playTransition(style, mode ?? current, () => undefined);
}
