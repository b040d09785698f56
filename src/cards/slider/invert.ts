import type { Control } from '../../hass/domains/index.js';

/** The control counted from its other end, as for a blind that is 30% closed. A band stays as it is. */
export function invertControl(control: Control): Control {
  const { min, max, value, low, limits, states, action } = control;
  if (low !== undefined) return control;
  const invert = (number: number): number => Number((min + max - number).toFixed(12));
  const invertKnown = (number?: number) => (number === undefined ? undefined : invert(number));
  return {
    ...control,
    value: invertKnown(value),
    origin: invertKnown(control.origin),
    limits: { min: invertKnown(limits?.max), max: invertKnown(limits?.min) },
    states: states && [states[1], states[0]],
    action: action && ((next) => action(invert(next))),
  };
}
