import type { Color } from '../config/shared-fields.js';
import { lazy, memoize } from '../core/memo.js';
import { hasOwn, isDict, own } from '../core/objects.js';
import { classifyState, isOffState, urgencyOf } from '../hass/domains/index.js';
import type { HassEntity } from '../hass/types.js';
import { colorChannels, expandColor, type VariableLookup } from './color-functions.js';
import { isSafeCss } from './css.js';
import { PALETTE, paletteColor } from './palette-colors.js';
import { inkFor, type Rgba } from './rgba.js';
import { TONES } from './tokens.js';

const MAX_LENGTH = 1000;
// YAML turns the bare keys `on` and `off` into these.
const AS_BOOLEAN: Record<string, string> = { on: 'true', off: 'false' };

/** The card's entity; `null` for one that is named but missing, which counts as unavailable. */
export type Subject = HassEntity | null | undefined;

/** From a map by state: the exact state, else its class, else `default`. */
export function forState<T>(
  value: T | Record<string, T> | undefined,
  entity?: Subject,
): T | undefined {
  if (!isDict(value)) return value;
  const byState = value as Record<string, T>;
  if (entity === undefined) return byState.default;
  const exact =
    entity && (own(byState, entity.state) ?? own(byState, own(AS_BOOLEAN, entity.state) ?? ''));
  return exact ?? byState[classifyState(entity ?? undefined)] ?? byState.default;
}

export const canMixColors = lazy(() => CSS.supports('color', 'color-mix(in srgb, red, red)'));

const variablesOf =
  (element: Element = document.documentElement): VariableLookup =>
  (name) =>
    getComputedStyle(element).getPropertyValue(name);

function toCss(written: string): string | undefined {
  if (written.length > MAX_LENGTH) return undefined;
  const css = expandColor(written.trim(), variablesOf(), canMixColors());
  return isSafeCss(css) && CSS.supports('background', css) ? css : undefined;
}
const toCssOnce = memoize(toCss);

/** CSS for a colour as users write it, or `undefined` if it is none, so that a default can apply. */
export function resolveColor(color: Color | undefined, entity?: Subject): string | undefined {
  const written = forState(color, entity);
  if (typeof written !== 'string') return undefined;
  const isSnapshot = written.includes(canMixColors() ? 'saturate(' : '(');
  return isSnapshot ? toCss(written) : toCssOnce(written);
}

/** For canvas. It reads computed styles, so call it when a colour changes and not in each frame. */
export const toRgba = (color: string | undefined, element?: Element): Rgba | undefined =>
  color && color.length <= MAX_LENGTH
    ? colorChannels(color.trim(), variablesOf(element))
    : undefined;

const URGENT_TONES = { danger: paletteColor('red'), caution: paletteColor('orange') };

/** The fill that a control has when its config names none. */
export function toneOf(entity: Subject): string {
  if (entity === undefined) return TONES.neutral;
  const urgency = entity && urgencyOf(entity);
  if (urgency) return URGENT_TONES[urgency];
  const stateClass = classifyState(entity ?? undefined);
  return stateClass === 'inactive' && !isOffState(entity?.state ?? '')
    ? TONES.neutral
    : TONES[stateClass];
}

let inkSnapshots = 0;

/** Counts the inks worked out from a variable's value, which a new palette puts out of date. */
export const inkSnapshotCount = (): number => inkSnapshots;

/** A text colour that is readable on `background`, or `undefined` where the page shows through. */
export function inkOn(background: string | undefined): string | undefined {
  const name = background && /^var\(--lcards-([\w-]+)\)$/.exec(background)?.[1];
  if (name && hasOwn(PALETTE, name)) return `var(--lcards-on-${name})`;
  if (background?.includes('var(')) inkSnapshots++;
  const rgba = toRgba(background);
  return rgba && rgba[3] > 0.5 ? inkFor(rgba) : undefined;
}
