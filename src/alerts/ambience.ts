import { Signal, type Unsubscribe } from '../core/signal.js';
import { afterPaint } from '../effects/frame-loop.js';
import { playCardSound, type CardSounds } from '../effects/sounds/index.js';
import { alertMode, type AlertMode } from '../hass/alert-mode.js';
import { latestHass } from '../hass/latest.js';
import { TRANSITION_HELPER } from './helpers.js';
import { applyPalette } from './palette.js';
import { playTransition } from './transitions.js';

/** Set while an overlay is active, which then plays each alert's sound itself. */
export const overlaySounds = new Signal<{ sounds?: CardSounds } | undefined>(undefined);

/** Makes the page's colours, and its sound, follow the alert mode. */
export function followAlertMode(): Unsubscribe {
  let shown: AlertMode = alertMode.value;
  let themes = latestHass.value?.themes;
  if (shown !== 'green_alert') applyPalette(shown);

  const change = (): void => {
    const mode = alertMode.value;
    if (mode === shown) return;
    shown = mode;
    const overlay = overlaySounds.value;
    if (mode === 'green_alert') playCardSound(overlay?.sounds, 'alert_clear');
    else if (!overlay) playCardSound(undefined, mode);
    const style = latestHass.value?.states[TRANSITION_HELPER]?.state;
    playTransition(style, mode, () => applyPalette(mode));
  };

  const releases = [
    // New colours restyle the whole page, and the overlay's first frame should not wait for that.
    alertMode.subscribe(() => afterPaint(change)),
    latestHass.subscribe(() => {
      if (themes === latestHass.value?.themes) return;
      themes = latestHass.value?.themes;
      if (shown !== 'green_alert') afterPaint(() => applyPalette(shown));
    }),
  ];
  return () => releases.forEach((release) => release());
}
