import { html } from 'lit';
import type { Field } from '../../config/field.js';
import { omit, type Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { commaList } from '../comma-list.js';
import type { Caption, DrawField, FormContext } from '../form/context.js';
import { viewOf, type Slot } from '../form/slot.js';
import { section, selectorInput } from '../form/widgets.js';
import { forHa, fullAction, HA_ACTION_KEYS, withHaEdit } from './action-edit.js';
import { drawOptions } from './map.js';

/** Whether HA's own action editor can show this value. If not, all its options are laid out. */
export const fitsHaEditor = ({ memory }: FormContext, slot: Slot): boolean =>
  memory.recall(slot.path, 'ha-action', () => forHa(slot.get()) !== undefined);

export function actionInput(
  context: FormContext,
  slot: Slot,
  field: Field,
  caption: Caption,
  draw: DrawField,
): unknown {
  const { memory } = context;
  const full = viewOf(slot, fullAction);
  const shown = forHa(slot.get());
  const touch = (): void => memory.keep(slot.path, 'touched', true);
  const changed = (value: unknown): void => {
    const next = value as Dict | undefined;
    const isSameCall = next?.perform_action && next.perform_action === shown?.perform_action;
    // HA's editor fills in a call's required switches as it opens, which is no edit.
    if (isSameCall && !memory.recall(slot.path, 'touched', () => false)) return;
    slot.set(withHaEdit(slot.get(), next));
  };
  const { label } = caption;
  const input = selectorInput(
    context,
    { ui_action: {} },
    { label },
    shown?.action && shown,
    changed,
  );

  const ourKeys = Object.keys(omit(full.get() as Dict, HA_ACTION_KEYS));
  const look = {
    label: t('editor.more_for', { name: label.toLowerCase() }),
    secondary: commaList(ourKeys),
    outlined: false,
  };
  const ours = (): unknown =>
    drawOptions(context, full, field, draw, (key) => !HA_ACTION_KEYS.includes(key));
  return html`
    <div @focusin=${touch} @pointerdown=${touch}>${input}</div>
    <div class="aside">${section(context, slot.path, look, ours)}</div>
  `;
}
