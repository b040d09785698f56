import { html, nothing } from 'lit';
import { deviceIdentityManager, identity, thisDevice } from '../backend/device-identity.js';
import { MAX_NAME_LENGTH, nameFromUserAgent } from '../backend/device-names.js';
import { askCompanion } from '../backend/integration.js';
import type { Dict } from '../core/objects.js';
import { repeat } from '../core/repeat.js';
import { t } from '../i18n/index.js';
import { row, section, type Context, type Tab } from './context.js';
import { lastSeen } from './last-seen.js';

interface Entry {
  id: string;
  online: boolean;
  record: Dict | null;
}

interface User extends Entry {
  name: string | null;
}

/** The reply to `lcards/directory`. */
interface Directory {
  devices: Entry[];
  users: User[];
}

type Step = 'keep' | 'rename' | 'delete' | 'delete_settings';

const nameOf = (device: Entry): string => String(device.record?.display_name ?? device.id);

const presence = ({ online }: Entry, otherwise: string): unknown =>
  html`<span class="status ${online ? 'good' : ''}">${online ? t('panel.online') : otherwise}</span>`;

function nameForm(label: string, name: string, save: (name: string) => void): unknown {
  const submit = (event: Event): void => {
    event.preventDefault();
    save(String(new FormData(event.target as HTMLFormElement).get('name')));
  };
  return html`
    <form @submit=${submit}>
    <input name="name"
      aria-label=${label} required maxlength=${MAX_NAME_LENGTH}
      .value=${name}>
    <button class="main">${t('panel.save')}</button></form>
  `;
}

export function devicesTab(): Tab {
  let directory: Directory | undefined;
  /** The record being renamed, or waiting for its deletion to be confirmed. */
  let pending: { key: string; step: 'rename' | 'delete' } | undefined;

  async function load({ hasCompanion, isAdmin }: Context): Promise<void> {
    pending = undefined;
    directory = hasCompanion && isAdmin ? await askCompanion('directory') : undefined;
  }

  const change = (context: Context, task: () => Promise<unknown>): void =>
    context.run(() => task().then(() => load(context)));

  const stepButton = ({ run }: Context, step: Step, name: string, next?: typeof pending) =>
    html`
      <button
        aria-label=${t(`panel.${step}_named`, { name })}
        @click=${() => run(() => (pending = next))}>${t(`panel.${step}`)}</button>
    `;

  const confirmation = (context: Context, key: string, name: string): unknown => [
    html`
      <button class="danger"
        @click=${() => change(context, () => askCompanion('storage/delete', { key }))}>${t('panel.delete_for_good')}</button>
    `,
    stepButton(context, 'keep', name),
  ];

  function deviceRow(context: Context, device: Entry): unknown {
    const { id, record } = device;
    const key = `_device_${id}`;
    const name = nameOf(device);
    const rename = (display_name: string): void =>
      change(context, () => askCompanion('storage/patch', { key, data: { display_name } }));
    const facts = [
      id === thisDevice().id && t('panel.this_device'),
      nameFromUserAgent(String(record?.user_agent)),
      directory?.users.find((user) => user.id === record?.user_id)?.name,
    ];
    const controls = {
      rename: () => [
        nameForm(t('panel.name_of', { name }), name, rename),
        stepButton(context, 'keep', name),
      ],
      delete: () => confirmation(context, key, name),
      none: () => [
        presence(device, lastSeen(record?.last_seen, context.reads.now())),
        stepButton(context, 'rename', name, { key, step: 'rename' }),
        stepButton(context, 'delete', name, { key, step: 'delete' }),
      ],
    };
    return row(
      name,
      html`${facts.filter(Boolean).join(' · ')}<code>${id}</code>`,
      controls[pending?.key === key ? pending.step : 'none'](),
    );
  }

  function userRow(context: Context, user: User): unknown {
    const key = `_user_${user.id}`;
    const name = user.name ?? t('panel.removed_user');
    const count = Object.keys(user.record ?? {}).length;
    return row(
      name,
      html`${t('panel.settings', { count })}<code>${user.id}</code>`,
      pending?.key === key
        ? confirmation(context, key, name)
        : [
            presence(user, t('panel.offline')),
            user.record
              ? stepButton(context, 'delete_settings', name, { key, step: 'delete' })
              : nothing,
          ],
    );
  }

  function render(context: Context): unknown {
    const { reads, run, hasCompanion } = context;
    const { id, name } = thisDevice();
    reads.watch(identity);
    const rename = (next: string): void =>
      change(context, () => deviceIdentityManager.setDisplayName(next));
    const own = section(t('panel.this_device'), [
      row(name, t('panel.name_help'), nameForm(t('panel.device_name'), name, rename)),
      row(t('panel.device_id'), html`<code>${id}</code>`, nothing),
      row(t('panel.user_id'), html`<code>${reads.hass.user?.id}</code>`, nothing),
    ]);
    if (!hasCompanion) {
      return [own, html`<p>${t('panel.needs_companion')}</p>`];
    }
    if (!directory) return own;
    const devices = [...directory.devices].sort((a, b) => nameOf(a).localeCompare(nameOf(b)));
    return [
      own,
      section(t('panel.devices'), [
        repeat(
          devices,
          (device) => device.id,
          (device) => deviceRow(context, device),
        ),
        html`
          <button class="main"
            @click=${() => run(() => load(context))}>${t('panel.refresh')}</button>
        `,
      ]),
      section(
        t('panel.users'),
        directory.users.map((user) => userRow(context, user)),
      ),
    ];
  }

  return { path: 'devices', label: () => t('panel.users_and_devices'), load, render };
}
