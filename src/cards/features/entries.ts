import {
  gestureFields,
  type ActionConfig,
  type GestureActions,
} from '../../config/action-fields.js';
import { mapMembers } from '../../config/field.js';
import { isDict, mapValues, own } from '../../core/objects.js';
import { withDefaultEntity, namesAction } from '../../hass/actions.js';
import { offeredOptions } from '../../hass/domains/index.js';
import type { HassEntity } from '../../hass/types.js';
import { printed } from '../../templates/context.js';
import type { EntryConfig, OptionConfig } from './schema.js';

/** `VALUE` becomes a template that reads the value, so the value itself is never evaluated. */
const withValue = (data: unknown): unknown =>
  typeof data === 'string'
    ? data.replace(/\bVALUE\b/g, '[[[ value ]]]')
    : mapMembers(data, withValue);

/** The options that a button, a slider and a selector's option have in common. */
export type KeyOptions = Omit<OptionConfig, 'option'>;

/**
 * The actions of a key or a slider, each from the first of `parts` that has one. A confirmation
 * on any of the parts guards the tap.
 */
export function entryActions(entity: string | undefined, ...parts: KeyOptions[]): GestureActions {
  const first = <T>(pick: (part: KeyOptions) => T): T | undefined => parts.map(pick).find(Boolean);
  const filled = (action: ActionConfig | undefined): ActionConfig | undefined =>
    withDefaultEntity(isDict(action) ? (withValue(action) as ActionConfig) : action, entity);
  const confirmation = first((part) => part.tap_action?.confirmation ?? part.confirmation);
  const tap = first(({ tap_action, service, data, target }) => {
    if (namesAction(tap_action)) return tap_action;
    if (!service) return undefined;
    return { service, data: parts[0]?.data ?? data, target: parts[0]?.target ?? target };
  });
  // An action that is one whole template has no room for a confirmation, but a list has.
  const guarded = typeof tap === 'string' ? { actions: [tap] } : tap;
  return {
    ...mapValues(gestureFields, (_, key) =>
      filled(first((part) => part[key as keyof GestureActions])),
    ),
    tap_action: filled(confirmation ? { ...guarded, confirmation } : tap),
  };
}

export const valueOf = (
  { value_attribute: attribute }: Partial<EntryConfig>,
  entity: HassEntity | undefined,
): string =>
  printed(attribute && attribute !== 'state' ? own(entity?.attributes, attribute) : entity?.state);

/** `255,0,0` is the attribute `[255, 0, 0]`. */
export const isSameValue = (a: string, b: string): boolean =>
  a.replace(/, /g, ',') === b.replace(/, /g, ',');

/** The options of a selector: those written, or else the entity's. */
export function optionsOf(
  entry: EntryConfig,
  entity: HassEntity | undefined,
  labelOf: (option: string) => string,
): OptionConfig[] {
  const options =
    entry.options ?? offeredOptions(entity).map((option): OptionConfig => ({ option }));
  return options.map((option) => ({
    invert_icon: entry.invert_icon,
    invert_label: entry.invert_label,
    ...option,
    label: option.label ?? (option.icon ? undefined : labelOf(option.option)),
  }));
}
