import { quote } from '../../config/errors.js';
import { isDict, omit, toList, type Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { colorInput } from '../fields/color.js';
import type { Conditions } from './conditions.js';
import type { Caption, FormContext } from './context.js';
import { orNothing, type Slot } from './slot.js';
import { selectorInput } from './widgets.js';

function selectControl(
  context: FormContext,
  slot: Slot,
  caption: Caption,
  select: Dict,
  conditions: Conditions,
): unknown {
  const written = toList(select.options);
  const made = conditions.run('optionsCondition', select.optionsCondition, written);
  if (!Array.isArray(made))
    conditions.errors.push(t('editor.options_not_list', { value: quote(made) }));
  const given = (Array.isArray(made) ? (made as unknown[]) : written).map((each): Dict =>
    isDict(each) ? each : { value: each },
  );
  // HA's lists deal in text, so numbers and booleans are turned back on the way out.
  const options = given.map((each) => ({
    ...each,
    value: String(each.value),
    label: String(each.label ?? each.value),
  }));
  const original = (text: unknown): unknown =>
    given.find((each) => String(each.value) === text)?.value ?? text;
  const value = slot.get();
  return selectorInput(
    context,
    { select: { ...omit(select, ['optionsCondition']), options } },
    caption,
    select.multiple ? toList(value).map(String) : value == null ? undefined : String(value),
    (next) => slot.set(orNothing(Array.isArray(next) ? next.map(original) : original(next))),
  );
}

/** A `Selector` control: any of HA's selectors, or `color` for ours. */
export function selectorControl(
  context: FormContext,
  slot: Slot,
  caption: Caption,
  selector: unknown,
  conditions: Conditions,
): unknown {
  const [type, written] = (isDict(selector) && Object.entries(selector)[0]) || [];
  if (!type) throw new Error(t('editor.control_needs', { key: 'selector' }));
  // YAML gives `null` for a selector with no options.
  const options = isDict(written) ? written : {};
  if (type === 'color') return colorInput(context, slot, caption);
  if (type === 'select') return selectControl(context, slot, caption, options, conditions);
  // HA takes a colour's name here. Forms for other builders write true or false.
  const isFlag = type === 'ui_color' && typeof options.default_color === 'boolean';
  const accepted = isFlag ? omit(options, ['default_color']) : options;
  return selectorInput(context, { [type]: accepted }, caption, slot.get(), (next) =>
    slot.set(orNothing(next)),
  );
}
