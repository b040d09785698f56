import { html, nothing } from 'lit';
import { createMissingHelpers, HELPERS, missingHelpers } from '../backend/helpers.js';
import { integrationService } from '../backend/integration.js';
import { t } from '../i18n/index.js';
import { row, section, type Context, type Tab } from './context.js';

const status = (isGood: boolean, text: string): unknown =>
  html`<span class="status ${isGood ? 'good' : 'bad'}">${text}</span>`;

function helpers({ reads, isAdmin, run }: Context): unknown {
  for (const { entityId } of HELPERS) reads.state(entityId);
  const missing = missingHelpers(reads.hass);
  const rows = HELPERS.map((helper) => {
    const isThere = !missing.includes(helper);
    return row(
      helper.purpose,
      helper.entityId,
      status(isThere, isThere ? t('panel.ready') : t('panel.missing')),
    );
  });
  const offer = isAdmin
    ? html`
      <button class="main"
        @click=${() => run(() => createMissingHelpers(reads.hass))}>${t('panel.create_helpers')}</button>
    `
    : html`<p>${t('panel.ask_admin')}</p>`;
  return [rows, missing.length ? offer : nothing];
}

function versions({ hasCompanion }: Context): unknown {
  const { version } = integrationService;
  const differs = hasCompanion && version && version !== __LCARDS_VERSION__;
  return [
    row(t('panel.cards'), t('panel.bundle_help'), status(true, __LCARDS_VERSION__)),
    row(
      t('panel.companion'),
      differs ? t('panel.version_differs') : t('panel.companion_help'),
      hasCompanion
        ? status(!differs, version ?? t('panel.connected'))
        : html`<span class="status">${t('panel.not_connected')}</span>`,
    ),
  ];
}

export const setupTab = (): Tab => ({
  path: 'setup',
  label: () => t('panel.setup'),
  render: (context) => [
    section(t('panel.helpers'), helpers(context)),
    section(t('panel.versions'), versions(context)),
  ],
});
