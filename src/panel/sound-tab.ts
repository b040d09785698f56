import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Scope } from '../backend/integration.js';
import { saveSetting, settingsOf } from '../backend/scoped-settings.js';
import { resolveSounds, SOUND_SWITCHES } from '../backend/sound-settings.js';
import { omit } from '../core/objects.js';
import { DEFAULT_TONES } from '../effects/sounds/events.js';
import {
  previewSound,
  SOUND_EVENTS,
  soundSettings,
  TONE_NAMES,
  type SoundEvent,
  type SoundSettings,
} from '../effects/sounds/index.js';
import { volumeOf } from '../effects/sounds/settings.js';
import { choice, row, section, spaced, valueOf, type Context, type Tab } from './context.js';

const SWITCHES: Record<(typeof SOUND_SWITCHES)[number], [label: string, detail: string]> = {
  enabled: ['Sound', 'Silent unless turned on here or by a card. Off mutes alerts too'],
  alerts: ['Alerts', 'When the alert mode changes'],
  cards: ['Cards', 'Taps, holds, toggles and sliders'],
  ui: ['Navigation', 'Pages and dialogs'],
};

const STATES: [boolean | undefined, string][] = [
  [undefined, 'Default'],
  [true, 'On'],
  [false, 'Off'],
];

const SILENT = 'silent';
const FILE = 'file';
const OPTIONS = ['default', SILENT, ...TONE_NAMES, FILE];

/** One scope's settings, and the way to change them. */
interface Form {
  own: SoundSettings;
  save(name: keyof SoundSettings, value: unknown): void;
}

function switches({ reads }: Context, { own, save }: Form): unknown {
  const volume = own.volume ?? volumeOf(reads.hass.states);
  const setVolume = (event: Event): void => {
    save('volume', Number(valueOf(event)));
    previewSound('card_tap', Number(valueOf(event)));
  };
  return [
    SOUND_SWITCHES.map((name) =>
      row(
        ...SWITCHES[name],
        choice(SWITCHES[name][0], STATES, own[name], (value) => save(name, value)),
      ),
    ),
    row(
      'Volume',
      `${Math.round(volume * 100)}%${own.volume === undefined ? ' on this screen' : ''}`,
      html`<button class="toggle" aria-label="Default volume" aria-pressed=${own.volume === undefined} @click=${() => save('volume', null)}>Default</button><input type="range" aria-label="Volume" max="1" step="0.05" .value=${live(String(volume))} @change=${setVolume}>`,
    ),
  ];
}

export function soundTab(): Tab {
  let wantedScope: Scope = 'device';
  /** The event whose file has yet to be typed. */
  let awaitsFile: SoundEvent | undefined;

  function tone({ run }: Context, { own, save }: Form, event: SoundEvent): unknown {
    const label = spaced(event);
    const sound = own.overrides?.[event];
    const file = sound && !(TONE_NAMES as string[]).includes(sound) ? sound : '';
    const chosen = file || awaitsFile === event ? FILE : sound === null ? SILENT : sound;
    const choose = (next: string): void => {
      awaitsFile = undefined;
      const overrides = omit(own.overrides ?? {}, [event]);
      if (next && next !== 'default') overrides[event] = next === SILENT ? null : next;
      save('overrides', Object.keys(overrides).length ? overrides : null);
    };
    const onPick = (change: Event): void =>
      valueOf(change) === FILE ? run(() => (awaitsFile = event)) : choose(valueOf(change));
    const heard = { ...DEFAULT_TONES, ...soundSettings.value.overrides, ...own.overrides }[event];
    const options = OPTIONS.map(
      (option) =>
        html`<option value=${option} .selected=${live(option === (chosen ?? 'default'))}>${spaced(option)}</option>`,
    );
    return row(
      label,
      chosen === FILE
        ? html`<input aria-label="File for ${label}" placeholder="/local/sound.mp3" .value=${file} @change=${(change: Event) => choose(valueOf(change).trim())}>`
        : nothing,
      html`<select aria-label="Sound for ${label}" @change=${onPick}>${options}</select><button aria-label="Play ${label}" ?disabled=${!heard} @click=${() => heard && previewSound(heard)}>Play</button>`,
    );
  }

  function render(context: Context): unknown {
    const { reads, run, hasCompanion, isAdmin } = context;
    reads.watch(soundSettings);
    const scopes: [Scope, string][] = [['device', 'This device']];
    if (hasCompanion) scopes.push(['user', 'Me']);
    if (hasCompanion && isAdmin) scopes.push(['global', 'Everyone']);
    const scope = hasCompanion ? wantedScope : 'device';
    const form: Form = {
      own: resolveSounds([settingsOf(scope)]),
      save: (name, value) => run(() => saveSetting(`sound_${name}`, value, scope)),
    };
    const events = Object.keys(SOUND_EVENTS) as SoundEvent[];
    return [
      section('Sound', [
        row(
          'Settings for',
          hasCompanion
            ? 'A device’s setting wins over its user’s, and that over everyone’s'
            : 'Kept in this browser. The companion adds settings for a user or everyone',
          choice('Settings for', scopes, scope, (next) => run(() => (wantedScope = next))),
        ),
        switches(context, form),
      ]),
      section(
        'Tones',
        html`<div class="columns">${events.map((event) => tone(context, form, event))}</div>`,
      ),
    ];
  }

  return { path: 'sound', label: 'Sound', render };
}
