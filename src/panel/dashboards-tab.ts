import { html } from 'lit';
import { listDashboards, openSettingsOf } from '../hass/open-settings.js';
import { t } from '../i18n/index.js';
import { row, section, type Context, type Tab } from './context.js';

function dashboards({ reads, isAdmin, run }: Context): unknown {
  if (!isAdmin) return html`<p>${t('settings.admins_only')}</p>`;
  const rows = listDashboards(reads.get('panels')).map(({ path, title }) =>
    row(
      title,
      `/${path}`,
      html`<button
        aria-label=${t('settings.open_for', { title })}
        @click=${() => run(() => openSettingsOf(path))}
      >${t('settings.short_title')}</button>`,
    ),
  );
  return html`<p>${t(rows.length ? 'settings.which' : 'settings.no_dashboards')}</p>${rows}`;
}

export const dashboardsTab = (): Tab => ({
  path: 'dashboards',
  label: () => t('settings.dashboards'),
  render: (context) => section(t('settings.title'), dashboards(context)),
});
