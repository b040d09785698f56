import type { Field } from '../../config/field.js';
import type { Dict } from '../../core/objects.js';
import type { Caption, FormContext } from '../form/context.js';
import { orNothing, type Slot } from '../form/slot.js';
import { selectorInput } from '../form/widgets.js';
import { choiceLabel, t } from '../strings.js';
import { standard } from './forms.js';

/** Flags that the card works out by itself when they are left out, so that "off" has to be written. */
const AUTOMATIC = /^(show\w*|enabled|expand)$/;

/** Only text that prints back the same becomes a number, so `1.` and `1.0` can be typed. */
export const numberIfExact = (text: unknown): unknown =>
  Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;

function selectorFor(field: Field, value: unknown): Dict {
  const { kind, min, max, domains, choices = [] } = field;
  if (kind === 'entity') return { entity: domains ? { filter: { domain: domains } } : {} };
  if (kind === 'number') return { number: { min, max, step: 'any', mode: 'box' } };
  if (kind !== 'choice') return { [kind === 'icon' || kind === 'boolean' ? kind : 'text']: {} };
  const options = choices.map((each) => ({ value: each, label: choiceLabel(each) }));
  // A value we do not offer still has to be seen.
  if (typeof value === 'string' && !choices.includes(value)) options.push({ value, label: value });
  return { select: { mode: 'dropdown', options } };
}

/** A control for one word, number or flag. */
export function singleInput(
  context: FormContext,
  slot: Slot,
  field: Field,
  caption: Caption,
): unknown {
  const written = slot.get();
  const below = (): unknown => context.card?.inherited(slot.path) ?? field.default;
  const isPatch = slot.path.includes('patches');
  if (
    field.kind === 'boolean' &&
    (isPatch || (below() === undefined && AUTOMATIC.test(String(slot.path[slot.path.length - 1]))))
  ) {
    const options = (['automatic', 'yes', 'no'] as const).map((value) => ({
      value,
      label: t(value),
    }));
    const value = written === undefined ? 'automatic' : standard(field, written) ? 'yes' : 'no';
    return selectorInput(
      context,
      { select: { mode: 'dropdown', options } },
      caption,
      value,
      (next) => slot.set(next === 'yes' || (next === 'no' ? false : undefined)),
    );
  }
  if (field.kind === 'boolean') {
    const isOn = standard(field, written ?? below()) === true;
    return selectorInput(context, selectorFor(field, isOn), caption, isOn, (next) =>
      slot.set(next === (below() ?? false) && !field.required ? undefined : next),
    );
  }
  const isRead = /number|choice/.test(field.kind) || typeof written === 'boolean';
  const read = isRead ? standard(field, written) : written;
  const value = read === undefined || field.kind === 'number' ? read : String(read);
  const inherited = written === undefined ? below() : undefined;
  const placeholder = /string|number/.test(typeof inherited) ? String(inherited) : undefined;
  return selectorInput(
    context,
    selectorFor(field, value),
    caption,
    value,
    (next) => slot.set(orNothing(field.kind === 'length' ? numberIfExact(next) : next)),
    field.kind === 'entity' ? undefined : placeholder,
  );
}
