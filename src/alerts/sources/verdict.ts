import { readNumber } from '../../core/number.js';
import type { HassEntity } from '../../hass/types.js';
import type { SourceConfig } from './fields.js';
import { isAlarming, isAlertEntity, kindOf } from './kinds.js';

/** `unsure` is for an entity that cannot be read, which is not the same as all clear. */
export type Verdict = 'firing' | 'clear' | 'unsure';

export const isUnreadable = (entity: HassEntity | undefined): boolean =>
  !entity || entity.state === 'unavailable' || entity.state === 'unknown';

/** `when` gives the result of the source's template, or `undefined` if there is none to be had. */
export function judge(
  source: SourceConfig,
  entity: HassEntity | undefined,
  when: () => boolean | undefined,
): Verdict {
  if (!entity) return 'unsure';
  const { attribute, state, above, below } = source;
  const value: unknown = attribute ? entity.attributes[attribute] : entity.state;
  const tests: boolean[] = [];

  if (state) {
    // YAML turns a bare `true` into `on` here, and an attribute may be a real boolean.
    tests.push(
      state.includes(String(value)) ||
        (state.includes(value ? 'on' : 'off') && typeof value === 'boolean'),
    );
  }
  if (above !== undefined || below !== undefined) {
    const number = readNumber(value);
    if (Number.isNaN(number)) return 'unsure';
    tests.push(number > (above ?? -Infinity) && number < (below ?? Infinity));
  }
  if (!tests.length && attribute) tests.push(isAlarming(value));
  if (!tests.length && (source.when === undefined || isAlertEntity(entity.entity_id))) {
    tests.push(kindOf(entity.entity_id).isFiring(entity));
  }

  const result = tests.every(Boolean) && (source.when === undefined || when());
  if (result) return 'firing';
  return isUnreadable(entity) || result === undefined ? 'unsure' : 'clear';
}
