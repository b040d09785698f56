// The editor's controls for the mode, and for rows and their cells.
import { html, nothing } from 'lit';
import type { Field } from '../../config/field.js';
import { plainText } from '../../config/template-syntax.js';
import { isDict, omit, own, type Dict } from '../../core/objects.js';
import { listInput } from '../../editor/fields/collection.js';
import { drawField } from '../../editor/fields/field.js';
import { formFor } from '../../editor/fields/forms.js';
import { singleInput } from '../../editor/fields/single.js';
import { summarize } from '../../editor/fields/summary.js';
import type { Caption, DrawField, FormContext } from '../../editor/form/context.js';
import { orNothing, type Slot } from '../../editor/form/slot.js';
import { section, selectorInput } from '../../editor/form/widgets.js';
import { entityName } from '../../hass/entity.js';
import type { HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';

const FIRST_ROWS = 3;

/** A grid that turns to data starts with some readings, and without the cascade over their colours. */
function withMode(config: Dict, mode: unknown, states: HomeAssistant['states']): Dict {
  if (mode !== 'data') return omit(config, ['data_mode']);
  const rows = Object.values(states)
    .filter(
      ({ entity_id: id, attributes }) => id.startsWith('sensor.') && attributes.unit_of_measurement,
    )
    .slice(0, FIRST_ROWS)
    .map((entity) => [plainText(entityName(entity)), entity.entity_id]);
  const rest = config.cascade === true ? omit(config, ['cascade']) : config;
  return { ...rest, data_mode: mode, ...(!config.rows && rows.length > 0 && { rows }) };
}

export function modeInput(context: FormContext, slot: Slot, caption: Caption): unknown {
  const { root, hass } = context;
  const set = (mode: unknown): void => root.set(withMode(root.get() as Dict, mode, hass.states));
  return singleInput(context, { ...slot, set }, slot.field as Field, caption);
}

/** The form that `drawField` will choose for the slot. */
const formOf = ({ memory }: FormContext, slot: Slot) =>
  memory.recall(slot.path, 'form', () => formFor(slot.field, slot.get()));

/** An empty cell offers both an entity and a text. */
function cellInput(context: FormContext, slot: Slot, { label }: Caption): unknown {
  const value = String(slot.get() ?? '');
  const isEntity = !!own(context.hass.states, value);
  const input = (selector: Dict, name: string): unknown =>
    selectorInput(context, selector, { label: name }, value || undefined, (next) =>
      slot.set(orNothing(next)),
    );
  return html`
    ${isEntity || !value ? input({ entity: {} }, label) : nothing}
    ${isEntity ? nothing : input({ text: {} }, value ? label : t('data_grid.or_text'))}
  `;
}

const drawCell: DrawField = (context, slot, caption) => {
  const isPlain = (formOf(context, slot) as Field).kind === 'text' && !isDict(slot.get());
  return drawField(context, slot, isPlain ? { ...caption, input: cellInput } : caption);
};

const drawRow: DrawField = (context, slot, caption) => {
  const form = formOf(context, slot);
  if (typeof form === 'string' || !form.item) return drawField(context, slot, caption);
  const input = (_: FormContext, row: Slot): unknown => {
    // The last name of the path is what the list calls its items.
    const cells = { ...row, path: [...row.path, 'cells'] };
    const look = { label: caption.label, secondary: summarize(context, row) };
    return section(context, row.path, look, () =>
      listInput(context, cells, { ...form, required: true }, caption, drawCell),
    );
  };
  return drawField(context, slot, { ...caption, input });
};

export const rowsInput = (context: FormContext, slot: Slot, caption: Caption): unknown =>
  listInput(context, slot, slot.field as Field, caption, drawRow);
