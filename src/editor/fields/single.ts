import { html } from 'lit';
import type { Field } from '../../config/field.js';
import { isTemplate } from '../../config/template-syntax.js';
import { toList, type Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { printed } from '../../templates/context.js';
import type { Caption, FormContext } from '../form/context.js';
import { orNothing, type Slot } from '../form/slot.js';
import { hint, selectorInput } from '../form/widgets.js';
import { choiceLabel } from '../option-words.js';
import { parsedValue } from './forms.js';

/** Flags that the card works out by itself when they are left out, so that "off" has to be written. */
const AUTOMATIC = /^(show\w*|enabled|expand)$/;

/** Only text that prints back the same becomes a number, so `1.` and `1.0` can be typed. */
const numberIfExact = (text: unknown): unknown =>
  Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;

function selectorFor({ kind, min, max, domains }: Field): Dict {
  if (kind === 'entity') return { entity: domains ? { filter: { domain: domains } } : {} };
  if (kind === 'number') return { number: { min, max, step: 'any', mode: 'box' } };
  return { [kind === 'icon' ? kind : 'text']: {} };
}

function dropdown<T extends string>(values: readonly T[], labelOf: (value: T) => string): Dict {
  const options = values.map((value) => ({ value, label: labelOf(value) }));
  return { select: { mode: 'dropdown', options } };
}

/** A control for one word, number or flag. */
export function singleInput(
  context: FormContext,
  slot: Slot,
  field: Field,
  caption: Caption,
): unknown {
  const { kind } = field;
  const written = slot.get();
  // A rule's patch has to name even a default, as it lies on top of the card's own value.
  const isPatch = slot.path.includes('patches');
  const below = isPatch ? undefined : (context.card?.inherited(slot.path) ?? field.default);
  const pick = (next: unknown): void =>
    slot.set(next === below && !field.required ? undefined : orNothing(next));
  // HA's inputs each place their helper text in another way, and some let it overlap.
  const input = (selector: Dict, value: unknown, set = pick, placeholder?: string): unknown =>
    html`${selectorInput(context, selector, { ...caption, helper: undefined }, value, set, placeholder)}${hint(caption.helper)}`;

  if (kind === 'boolean') {
    const isOn = parsedValue(field, written ?? below) === true;
    const key = String(slot.path[slot.path.length - 1]);
    if (!isPatch && (field.default !== undefined || !AUTOMATIC.test(key))) {
      const flip = (next: unknown): void => pick(below === undefined ? next || undefined : next);
      return selectorInput(context, { boolean: {} }, caption, isOn, flip);
    }
    const value = written === undefined ? 'automatic' : isOn ? 'yes' : 'no';
    const selector = dropdown(['automatic', 'yes', 'no'], (choice) => t(`editor.${choice}`));
    return input(selector, value, (next) =>
      slot.set(next === 'yes' || (next === 'no' ? false : undefined)),
    );
  }
  if (kind === 'choice') {
    const value = parsedValue(field, written ?? below);
    const chosen = value === undefined || isTemplate(value) ? undefined : printed(value);
    // A written value that is not among the choices is listed too, so that it can be seen.
    const values = [...new Set([...(field.choices ?? []), ...toList(chosen)])];
    const selector = dropdown(values, (choice) => choiceLabel(context, slot.path, choice));
    return input(selector, chosen);
  }
  const read =
    kind === 'number' || typeof written === 'boolean' ? parsedValue(field, written) : written;
  return input(
    selectorFor(field),
    read === undefined || kind === 'number' ? read : String(read),
    (next) => slot.set(orNothing(kind === 'length' ? numberIfExact(next) : next)),
    kind !== 'entity' && /string|number/.test(typeof below) ? String(below) : undefined,
  );
}
