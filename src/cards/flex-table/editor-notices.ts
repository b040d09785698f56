import { html, nothing } from 'lit';
import { didYouMean } from '../../config/suggest.js';
import { parse } from '../../config/validate.js';
import { getPath, toList, type Dict } from '../../core/objects.js';
import type { FormContext } from '../../editor/form/context.js';
import { button, notice } from '../../editor/form/widgets.js';
import { t } from '../../i18n/index.js';
import { tableSchema, type TableConfig } from './schema.js';
import { compileSelection } from './selection.js';

const MAX_NAMED = 5;

export function missingEntityNotices({ root, hass }: FormContext): unknown {
  const entities = getPath(root.get(), ['entities']);
  const { output, problems } = parse(tableSchema, { entities }, true);
  const parsed = (output as Partial<TableConfig>).entities;
  // A template's entities are not known here.
  if (problems.length || typeof parsed !== 'object') return nothing;
  const included = toList(Array.isArray(parsed) ? parsed : parsed.include);
  const ids = included.map((each) => (typeof each === 'string' ? each : (each.entity ?? '')));
  const missing = compileSelection(ids).missing(hass).slice(0, MAX_NAMED);
  return missing.map((entity) =>
    notice(
      'warning',
      t('cards.table.no_such_entity', { entity }) + didYouMean(entity, Object.keys(hass.states)),
    ),
  );
}

export function hiddenFooterNotice({ root, card, disabled }: FormContext): unknown {
  const config = root.get() as Dict;
  const hasFooter = toList(config.columns).some((column) => getPath(column, ['footer_type']));
  if (!hasFooter || (config.display_footer ?? card?.inherited(['display_footer']))) return nothing;
  const display = (): void => root.set({ ...(root.get() as Dict), display_footer: true });
  return html`<div class="stack">
    ${notice('warning', t('cards.table.footer_is_off'))}
    ${button('mdi:sigma', t('cards.table.display_footer'), display, disabled)}
  </div>`;
}
