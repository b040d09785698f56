import { decimalsOf } from '../../../core/range.js';
import { formatNumber } from '../../../data/format.js';
import { displayAttribute, displayState } from '../../../hass/display.js';
import { unitSuffix, type Control } from '../../../hass/domains/index.js';
import type { Reads } from '../../../hass/reads.js';
import type { HassEntity } from '../../../hass/types.js';

/** A number alone, with as many digits as the control's step needs. */
export function numberText(reads: Reads, value: number, { digits, step }: Control): string {
  if (digits?.most === 0) return formatNumber(reads, Math.floor(value), 0);
  const most = Math.max(digits?.most ?? (Math.abs(value) < 1 ? 3 : 2), decimalsOf(step));
  return formatNumber(reads, value, digits?.least ?? 0, most);
}

/** A value of a control in words, as HA's tile has it. `unit` is one that the config asks for. */
export function valueText(
  reads: Reads,
  value: number,
  control: Control,
  entity: HassEntity | undefined,
  unit?: string,
): string {
  const { states, attribute, action, step } = control;
  if (entity && states)
    return displayState(reads, entity, value === control.value ? undefined : states[value]);
  if (entity && unit === undefined) {
    if (!attribute && Number.isFinite(Number(entity.state))) {
      if (value === Number(entity.state)) return displayState(reads, entity);
      // HA keeps the digits of a state as they are written.
      if (action) return displayState(reads, entity, value.toFixed(decimalsOf(step)));
    }
    if (attribute && !action && !control.unit && value === entity.attributes[attribute])
      return displayAttribute(reads, entity, attribute);
  }
  const suffix = unitSuffix(unit ?? control.unit, reads.get('locale').language);
  return numberText(reads, value, control) + suffix;
}
