import { html, nothing } from 'lit';
import { colorName, CONDITIONS } from '../../alerts/conditions.js';
import { createMissingHelpers, missingHelpers } from '../../backend/helpers.js';
import { MESSAGE_HELPER, MODE_HELPER } from '../../alerts/helpers.js';
import { dashboardSettings } from '../../hass/dashboard-settings.js';
import { t } from '../../i18n/index.js';
import { coversAllViews } from './find-cards.js';
import { previewAlert } from './preview.js';
import { sourceSummary } from './source-summary.js';
import { overlayDefinition } from './definition.js';
import { entity } from '../../config/schema.js';
import { errorMessage } from '../../core/log.js';
import type { Dict } from '../../core/objects.js';
import { swatch } from '../../editor/fields/color.js';
import type { FormContext } from '../../editor/form/context.js';
import { button, hint, notice } from '../../editor/form/widgets.js';
import { changeField, asSingleValue, cardEditor, customRow, field } from '../shared/card-editor.js';

function reachNotice({ root }: FormContext): unknown {
  const { settings, templates } = dashboardSettings.value;
  if (settings.alert_overlay !== undefined && settings.alert_overlay !== false)
    return notice('warning', t('alerts.placeholder.dashboard_in_use'));
  return coversAllViews(root.get() as Dict, templates)
    ? nothing
    : notice('warning', t('alerts.editor.one_view'));
}

/** What is lost without a helper. Only the mode helper has a bearing on who sees an alert. */
function missingNotice(helper: string): unknown {
  if (helper === MODE_HELPER)
    return notice('warning', t('alerts.advice.no_mode_helper', { helper }));
  const key = helper === MESSAGE_HELPER ? 'no_message_helper' : 'no_transition_helper';
  return notice('info', t(`alerts.editor.${key}`, { helper }));
}

export function helperNotice({ hass, memory }: FormContext): unknown {
  const missing = missingHelpers(hass).map(({ entityId }) => entityId);
  if (!missing.length) return nothing;
  const failure = memory.recall([], 'helpers', () => '');
  const create = (): void =>
    void createMissingHelpers(hass).catch((error) =>
      memory.keep([], 'helpers', errorMessage(error)),
    );
  return html`
    <div class="stack">
      ${missing.map(missingNotice)}
      ${button('mdi:plus', t('editor.create_helpers'), create)}
      ${failure ? notice('error', failure) : nothing}
    </div>
  `;
}

function previewButtons({ root, card, untilClosed }: FormContext): unknown {
  const previewButton = (condition: (typeof CONDITIONS)[number]): unknown => {
    const show = (): void => untilClosed(previewAlert(root.get() as Dict, condition));
    const color = `var(--lcards-alert-${colorName(condition)})`;
    return html`
      <button
        class="pill"
        aria-label=${t(`editor.preview_of.${condition}`)}
        ?disabled=${card?.isBroken}
        @click=${show}
      >
        ${swatch(color)}${t(`editor.color_of.${condition}`)}
      </button>
    `;
  };
  return html`
    <p class="label">${t('editor.preview')}</p>
    <div class="buttons">${CONDITIONS.map(previewButton)}</div>
    ${hint(t('editor.preview_help'))}
  `;
}

export const overlayEditor = cardEditor(
  overlayDefinition,
  () => ({
    tab_config: [
      'all_views',
      customRow(reachNotice),
      customRow(helperNotice),
      customRow(previewButtons),
      ['dismiss_mode', 'auto_dismiss_seconds'],
      'position',
      ['width', 'height'],
      ['show_dismiss', 'show_mark'],
      'layers',
    ],
    tab_sources: [
      field('sources', {
        flat: true,
        first: ['entity', 'device_class', 'state', 'for', 'priority', 'message'],
      }),
      'min_priority',
    ],
    tab_conditions: CONDITIONS.map((name) =>
      field(`conditions.${name}`, { first: ['content', 'actions'] }),
    ),
  }),
  (schema) =>
    changeField(schema, 'sources.*', (source) => {
      // An entity is picked from a list. A pattern is typed, which the menu beside it offers.
      const picked = changeField({ ...source, summary: sourceSummary }, 'entity.*', (pattern) => ({
        ...pattern,
        variants: [entity(), pattern],
      }));
      return changeField(changeField(picked, 'for', asSingleValue), 'snooze', asSingleValue);
    }),
);
