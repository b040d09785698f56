import { didYouMean } from '../../config/suggest.js';
import { errorMessage, warnOnce } from '../../core/log.js';
import { memoize } from '../../core/memo.js';
import { own } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { toneForRecording } from './recordings.js';
import { TONE_NAMES, TONES, type Tone } from './tones.js';

const MAX_DELAY_MS = 1000;
const IDLE_MS = 5000;
const LOUDNESS = { sine: 0.5, triangle: 0.6, sawtooth: 0.35 };

let context: AudioContext | undefined;
let wakings = 0;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

/** Settles when audio runs, which a browser may put off until the page is touched. */
async function wake(): Promise<AudioContext> {
  wakings++;
  const audio = (context ??= new AudioContext());
  await audio.resume();
  // A running context keeps a tablet's audio hardware awake.
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => void audio.suspend().catch(() => undefined), IDLE_MS);
  return audio;
}

const unlock = (): void => void wake().catch(() => undefined);

/** Safari lets a page sound unprompted only if audio was once started inside a tap. */
export function unlockAtNextTap(): void {
  addEventListener('click', unlock, { once: true, capture: true });
}

async function playTone({ wave, notes }: Tone, volume: number): Promise<void> {
  const [askedAt, turn] = [performance.now(), wakings + 1];
  const audio = await wake();
  // One that was blocked must not sound at some later tap. One that was only slow still does.
  if (turn !== wakings && performance.now() - askedAt > MAX_DELAY_MS) return;
  for (const [start, length, pitch, glideTo = pitch] of notes) {
    const from = audio.currentTime + 0.01 + start / 1000;
    const to = from + length / 1000;
    const oscillator = audio.createOscillator();
    const envelope = audio.createGain();
    oscillator.type = wave;
    oscillator.frequency.setValueAtTime(pitch, from).exponentialRampToValueAtTime(glideTo, to);
    envelope.gain
      .setValueAtTime(0, from)
      .linearRampToValueAtTime(volume * LOUDNESS[wave], from + 0.005)
      .setValueAtTime(volume * LOUDNESS[wave], to - length / 4000)
      .linearRampToValueAtTime(0, to);
    oscillator.connect(envelope).connect(audio.destination);
    oscillator.start(from);
    oscillator.stop(to);
  }
}

const audioFile = memoize((url: string) => new Audio(url), 30);

async function playFile(url: string, volume: number): Promise<void> {
  const audio = audioFile(url);
  if (audio.error) audio.load();
  audio.volume = volume;
  audio.currentTime = 0;
  await audio.play();
}

/** Plays a tone or a file, and never throws. `fallback` stands in for one that cannot be had. */
export function play(sound: string, volume: number, fallback?: string | null): void {
  const tone = own<Tone>(TONES, toneForRecording(sound) ?? sound);
  const fail = (reason: string): void => {
    warnOnce(`The sound "${sound}" cannot be played. ${reason}`);
    if (fallback && fallback !== sound) play(fallback, volume);
  };
  if (!tone && !/[/.]/.test(sound)) {
    fail(
      t('config.unknown_sound', { tones: TONE_NAMES.join(', ') }) + didYouMean(sound, TONE_NAMES),
    );
    return;
  }
  if (tone) unlockAtNextTap();
  (tone ? playTone(tone, volume) : playFile(sound, volume)).catch((error: unknown) => {
    // Blocked autoplay and a sound cut short by the next are no fault of the config.
    if (!/^(NotAllowed|Abort)Error$/.test((error as Error).name)) fail(errorMessage(error));
  });
}
