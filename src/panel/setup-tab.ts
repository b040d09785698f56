import { html, nothing } from 'lit';
import { createMissingHelpers, HELPERS, missingHelpers } from '../backend/helpers.js';
import { integrationService } from '../backend/integration.js';
import { row, section, type Context, type Tab } from './context.js';

const status = (isGood: boolean, text: string): unknown =>
  html`<span class="status ${isGood ? 'good' : 'bad'}">${text}</span>`;

function helpers({ reads, isAdmin, run }: Context): unknown {
  for (const { entityId } of HELPERS) reads.state(entityId);
  const missing = missingHelpers(reads.hass);
  const rows = HELPERS.map((helper) => {
    const isThere = !missing.includes(helper);
    return row(helper.purpose, helper.entityId, status(isThere, isThere ? 'Ready' : 'Missing'));
  });
  const offer = isAdmin
    ? html`<button class="main" @click=${() => run(() => createMissingHelpers(reads.hass))}>Create missing helpers</button>`
    : html`<p>An administrator can create them here.</p>`;
  return [rows, missing.length ? offer : nothing];
}

function versions({ hasCompanion }: Context): unknown {
  const { version } = integrationService;
  const differs = hasCompanion && version && version !== __LCARDS_VERSION__;
  return [
    row('Cards', 'The bundle that this browser runs', status(true, __LCARDS_VERSION__)),
    row(
      'Companion',
      differs
        ? 'Not the version of the cards: update the older one'
        : 'Optional. Adds targeted alerts, the device list and shared settings',
      hasCompanion
        ? status(!differs, version ?? 'Connected')
        : html`<span class="status">Not connected</span>`,
    ),
  ];
}

export const setupTab = (): Tab => ({
  path: 'setup',
  label: 'Setup',
  render: (context) => [
    section('Helpers', helpers(context)),
    section('Versions', versions(context)),
  ],
});
