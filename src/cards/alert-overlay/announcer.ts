import type { Alert } from '../../alerts/alert.js';
import { afterPaint } from '../../effects/frame-loop.js';
import { playCardSound } from '../../effects/sounds/index.js';
import { Repeater } from './repeater.js';
import type { OverlayConfig } from './schema.js';
import { keyOf } from './showing.js';

const MAX_REMEMBERED = 200;

/** Kept for the page, so that a change of view does not sound an alert again. */
const sounded = new Set<string>();

/** Sounds each occurrence once when it comes to the front, and then as often as the config asks. */
export class Announcer {
  private readonly repeater = new Repeater();

  constructor(private readonly host: { readonly config: OverlayConfig }) {}

  /** Takes the alert at the front, if there is one, and tells whether it is news. */
  update(front?: Alert, silenced: Alert[] = []): boolean {
    // An alert is news again when its snooze ends, but not when somebody asks to see it.
    for (const each of silenced) sounded.delete(keyOf(each));
    const alert = front?.source?.quietUntil ? undefined : front;
    const key = alert && keyOf(alert);
    const sound = (): void => alert && playCardSound(this.host.config.sounds, alert.condition);
    this.repeater.set(key, alert && this.host.config.repeat_sound_seconds, sound);
    if (!key || sounded.has(key)) return false;
    if (sounded.size >= MAX_REMEMBERED) sounded.clear();
    sounded.add(key);
    afterPaint(sound);
    return true;
  }
}
