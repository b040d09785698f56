import type { ActionConfig } from '../../config/action-fields.js';
import { mapMembers } from '../../config/field.js';
import { own } from '../../core/objects.js';
import type { HassEntity } from '../../hass/types.js';
import { printed } from '../../templates/context.js';
import type { EntryConfig, OptionConfig } from './schema.js';

/** `VALUE` becomes a template that reads the value, so the value itself is never evaluated. */
const withValue = (data: unknown): unknown =>
  typeof data === 'string'
    ? data.replace(/\bVALUE\b/g, '[[[ value ]]]')
    : mapMembers(data, withValue);

/** What a tap or a slide does, where the config says so. */
export function writtenAction(
  { tap_action, service, data, target }: Omit<OptionConfig, 'option'>,
  entity: string | undefined,
): ActionConfig | undefined {
  const action = tap_action ?? (service ? { service, data, target } : undefined);
  return typeof action === 'object' ? { entity, ...(withValue(action) as ActionConfig) } : action;
}

export const valueOf = (
  { value_attribute: attribute }: EntryConfig,
  entity: HassEntity | undefined,
): string =>
  printed(attribute && attribute !== 'state' ? own(entity?.attributes, attribute) : entity?.state);

/** `255,0,0` is the attribute `[255, 0, 0]`. */
export const isSameValue = (a: string, b: string): boolean =>
  a.replace(/, /g, ',') === b.replace(/, /g, ',');

/** The options of a selector: those written, or else the entity's. */
export function optionsOf(entry: EntryConfig, entity: HassEntity | undefined): OptionConfig[] {
  const offered: unknown = entity?.attributes.options;
  const options =
    entry.options ??
    (Array.isArray(offered) ? offered.map((each): OptionConfig => ({ option: String(each) })) : []);
  return options.map((option) => ({
    invert_icon: entry.invert_icon,
    invert_label: entry.invert_label,
    ...option,
    label: option.label ?? (option.icon ? undefined : option.option),
  }));
}
