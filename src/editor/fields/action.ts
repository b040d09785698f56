import { html } from 'lit';
import type { Field } from '../../config/field.js';
import { omit, type Dict } from '../../core/objects.js';
import type { Caption, DrawField, FormContext } from '../form/context.js';
import { viewOf, type Slot } from '../form/slot.js';
import { section, selectorInput } from '../form/widgets.js';
import { t } from '../strings.js';
import { forHa, fullAction, HA_ACTION_KEYS, withHaEdit } from './action-edit.js';
import { drawOptions } from './map.js';

/** Whether HA's own action editor can show this value. If not, all its options are laid out. */
export const suitsHa = ({ memory }: FormContext, slot: Slot): boolean =>
  memory.recall(slot.path, 'ha-action', () => forHa(slot.get()) !== undefined);

export function actionInput(
  context: FormContext,
  slot: Slot,
  field: Field,
  caption: Caption,
  draw: DrawField,
): unknown {
  const full = viewOf(slot, fullAction);
  const shown = forHa(slot.get());
  const ours = Object.keys(omit(full.get() as Dict, HA_ACTION_KEYS));
  const more = { label: t('more_for', caption.label), secondary: ours.join(', '), outlined: false };
  return html`
    ${selectorInput(
      context,
      { ui_action: {} },
      { label: caption.label },
      shown?.action ? shown : undefined,
      (next) => slot.set(withHaEdit(slot.get(), next as Dict | undefined)),
    )}${
      slot.get() != null || context.memory.recall(slot.path, 'open', () => false)
        ? section(context, slot.path, more, () =>
            drawOptions(context, full, field, draw, (key) => !HA_ACTION_KEYS.includes(key)),
          )
        : ''
    }
  `;
}
