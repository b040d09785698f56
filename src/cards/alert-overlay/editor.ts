import { html, nothing } from 'lit';
import { colorName, CONDITIONS } from '../../alerts/conditions.js';
import { createMissingHelpers, missingHelpers } from '../../backend/helpers.js';
import { commaList } from '../../editor/comma-list.js';
import { t } from '../../i18n/index.js';
import { previewAlert } from './preview.js';
import { overlayDefinition } from './definition.js';
import { entity } from '../../config/schema.js';
import { errorMessage } from '../../core/log.js';
import type { Dict } from '../../core/objects.js';
import { swatch } from '../../editor/fields/color.js';
import type { FormContext } from '../../editor/form/context.js';
import { button, hint, notice } from '../../editor/form/widgets.js';
import { changeField, asSingleValue, cardEditor, customRow, field } from '../shared/card-editor.js';

function helperNotice({ hass, memory }: FormContext): unknown {
  const missing = missingHelpers(hass).map(({ entityId }) => entityId);
  if (!missing.length) return nothing;
  const failure = memory.recall([], 'helpers', () => '');
  const create = (): void =>
    void createMissingHelpers(hass).catch((error) =>
      memory.keep([], 'helpers', errorMessage(error)),
    );
  return html`
    <div class="stack">
      ${notice('warning', t('editor.helpers_missing', { helpers: commaList(missing) }))}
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
      customRow(helperNotice),
      customRow(previewButtons),
      ['dismiss_mode', 'auto_dismiss_seconds'],
      'position',
      ['width', 'height'],
      'layers',
    ],
    tab_sources: [
      field('sources', { flat: true, first: ['entity', 'state', 'for', 'priority', 'message'] }),
      'min_priority',
    ],
    tab_conditions: CONDITIONS.map((name) =>
      field(`conditions.${name}`, { first: ['content', 'actions'] }),
    ),
  }),
  (schema) =>
    changeField(schema, 'sources.*', (source) => {
      // An entity is picked from a list. A pattern is typed, which the menu beside it offers.
      const picked = changeField(source, 'entity.*', (pattern) => ({
        ...pattern,
        variants: [entity(), pattern],
      }));
      return changeField(changeField(picked, 'for', asSingleValue), 'snooze', asSingleValue);
    }),
);
