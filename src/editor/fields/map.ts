import { html } from 'lit';
import type { Field } from '../../config/field.js';
import { isDict, own } from '../../core/objects.js';
import { repeat } from '../../core/repeat.js';
import { t } from '../../i18n/index.js';
import type { Caption, DrawField, FormContext } from '../form/context.js';
import { childSlot, type Slot } from '../form/slot.js';
import { section } from '../form/widgets.js';
import { optionLabel } from '../option-words.js';

export const MAX_ROWS = 100;

/** The options a map's form shows: those on offer, then any older or unknown ones that are set. */
function keysToShow({ memory }: FormContext, slot: Slot, field: Field): string[] {
  const entries = field.entries ?? {};
  const value = slot.get();
  // The keys are remembered, so that a control does not vanish from under the caret when it is emptied.
  const keys = memory.recall(
    slot.path,
    'options',
    () => new Set(Object.keys(entries).filter((key) => !entries[key]?.hidden)),
  );
  for (const key of isDict(value) ? Object.keys(value) : []) {
    if (keys.size < MAX_ROWS && (!field.rest || own(entries, key))) keys.add(key);
  }
  return [...keys];
}

/** Controls for those options of a map that `wanted` picks. */
export function drawOptions(
  context: FormContext,
  slot: Slot,
  field: Field,
  draw: DrawField,
  wanted: (key: string) => boolean,
  order: string[] = [],
): unknown {
  const keys = keysToShow(context, slot, field).filter(wanted);
  return html`
    <div class="options">
      ${repeat(
        keys.sort((a, b) => order.indexOf(a) - order.indexOf(b)),
        (key) => key,
        (key) => {
          const child = { ...childSlot(slot, key), field: own(field.entries, key) };
          return draw(context, child, { label: optionLabel(context, child.path) });
        },
      )}
    </div>
  `;
}

/** A map with options of known names. */
export function mapInput(
  context: FormContext,
  slot: Slot,
  field: Field,
  { first }: Caption,
  draw: DrawField,
): unknown {
  const isFirst = (key: string): boolean => !first || first.includes(key);
  const main = drawOptions(context, slot, field, draw, isFirst, first);
  if (keysToShow(context, slot, field).every(isFirst)) return main;
  const more = section(context, [...slot.path, '#more'], { label: t('editor.more') }, () =>
    drawOptions(context, slot, field, draw, (key) => !isFirst(key)),
  );
  return html`${main}${more}`;
}
