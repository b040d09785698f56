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
import { t } from '../i18n/index.js';
import { choice, row, section, valueOf, type Context, type Tab } from './context.js';

const switchStates = (): [boolean | undefined, string][] => [
  [undefined, t('panel.default')],
  [true, t('panel.on')],
  [false, t('panel.off')],
];

const SILENT = 'silent';
const FILE = 'file';
const OPTIONS = ['default', SILENT, ...TONE_NAMES, FILE] as const;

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
        t(`panel.switch.${name}`),
        t(`panel.switch_help.${name}`),
        choice(t(`panel.switch.${name}`), switchStates(), own[name], (value) => save(name, value)),
      ),
    ),
    row(
      t('panel.volume'),
      t(own.volume === undefined ? 'panel.volume_here' : 'panel.volume_set', {
        percent: Math.round(volume * 100),
      }),
      html`
        <button class="toggle"
          aria-label=${t('panel.default_volume')}
          aria-pressed=${own.volume === undefined}
          @click=${() => save('volume', null)}>${t('panel.default')}</button>
        <input type="range"
          aria-label=${t('panel.volume')} max="1" step="0.05"
          .value=${live(String(volume))}
          @change=${setVolume}>
      `,
    ),
  ];
}

export function soundTab(): Tab {
  let wantedScope: Scope = 'device';
  /** The event whose file has yet to be typed. */
  let awaitsFile: SoundEvent | undefined;

  function tone({ run }: Context, { own, save }: Form, event: SoundEvent): unknown {
    const label = t(`panel.event.${event}`);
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
        html`
          <option value=${option}
            .selected=${live(option === (chosen ?? 'default'))}>${t(`panel.tone.${option}`)}</option>
        `,
    );
    return row(
      label,
      chosen === FILE
        ? html`
          <input
            aria-label=${t('panel.file_for', { name: label })} placeholder="/local/sound.mp3"
            .value=${file}
            @change=${(change: Event) => choose(valueOf(change).trim())}>
        `
        : nothing,
      html`
        <select
          aria-label=${t('panel.sound_for', { name: label })}
          @change=${onPick}>${options}</select>
        <button
          aria-label=${t('panel.play_named', { name: label })}
          ?disabled=${!heard}
          @click=${() => heard && previewSound(heard)}>${t('panel.play')}</button>
      `,
    );
  }

  function render(context: Context): unknown {
    const { reads, run, hasCompanion, isAdmin } = context;
    reads.watch(soundSettings);
    const scopes: [Scope, string][] = [['device', t('panel.this_device')]];
    if (hasCompanion) scopes.push(['user', t('panel.me')]);
    if (hasCompanion && isAdmin) scopes.push(['global', t('panel.everyone')]);
    const scope = hasCompanion ? wantedScope : 'device';
    const form: Form = {
      own: resolveSounds([settingsOf(scope)]),
      save: (name, value) => run(() => saveSetting(`sound_${name}`, value, scope)),
    };
    const events = Object.keys(SOUND_EVENTS) as SoundEvent[];
    return [
      section(t('panel.sound'), [
        row(
          t('panel.settings_for'),
          hasCompanion ? t('panel.scopes_help') : t('panel.local_help'),
          choice(t('panel.settings_for'), scopes, scope, (next) => run(() => (wantedScope = next))),
        ),
        switches(context, form),
      ]),
      section(
        t('panel.tones'),
        html`<div class="columns">${events.map((event) => tone(context, form, event))}</div>`,
      ),
    ];
  }

  return { path: 'sound', label: () => t('panel.sound'), render };
}
