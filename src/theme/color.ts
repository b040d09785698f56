import type { Color } from '../config/shared-fields.js';
import { lazy, memoize } from '../core/memo.js';
import { hasOwn } from '../core/objects.js';
import { isOffState, isResting, urgencyOf } from '../hass/domains/index.js';
import { classOf, forState, type Subject } from './by-state.js';
import { colorChannels, expandColor, type VariableLookup } from './color-functions.js';
import { isSafeCss } from './css.js';
import { themedColor, themedInk } from './ha-lcars.js';
import { PALETTE, paletteColor } from './palette-colors.js';
import { inkFor, type Rgba } from './rgba.js';
import { TONES } from './tokens.js';

export { forState, type Subject };

const MAX_LENGTH = 1000;
const MATCH_LIGHT = 'match-light';
const WARM_WHITE = '#ffd89b';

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

/** The colour that a light shines in, while it is on. */
function lightColor(entity: Subject): string | undefined {
  if (entity?.state !== 'on' || !entity.entity_id.startsWith('light.')) return undefined;
  const channels: unknown = entity.attributes.rgb_color;
  return Array.isArray(channels) ? `rgb(${channels.map(Number).join(', ')})` : WARM_WHITE;
}

/** The colour that applies to the entity now, as it was written but for `match-light`. */
export function colorFor(color: unknown, entity?: Subject): string | undefined {
  const written = forState(color, entity);
  if (typeof written !== 'string') return undefined;
  if (!written.includes(MATCH_LIGHT)) return written;
  const light = lightColor(entity);
  return light && written.split(MATCH_LIGHT).join(light);
}

/** CSS for a colour as users write it, or `undefined` if it is none, so that a default can apply. */
export function resolveColor(color: Color | undefined, entity?: Subject): string | undefined {
  const written = colorFor(color, entity);
  if (written === undefined) return undefined;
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
  if (entity && isResting(entity) && !entity.mapOptions?.state_classification)
    return TONES.inactive;
  const stateClass = classOf(entity);
  if (stateClass === 'active' || stateClass === 'unavailable') return TONES[stateClass];
  const isListed = entity?.mapOptions?.state_classification?.inactive?.includes(entity.state);
  return isListed || isOffState(entity?.state ?? '') ? TONES.inactive : TONES.neutral;
}

/** As `toneOf`, for a header or a footer, to which the HA-LCARS theme gives colours of their own. */
export function frameToneOf(entity: Subject, end: 'top' | 'bottom'): string {
  const tone = toneOf(entity);
  return tone === TONES.neutral ? themedColor(end) : tone;
}

let inkSnapshots = 0;

/** Counts the inks worked out from a variable's value, which a new palette puts out of date. */
export const inkSnapshotCount = (): number => inkSnapshots;

/** A text colour that is readable on `background`, or `undefined` where the page shows through. */
export function inkOn(background: string | undefined): string | undefined {
  const themed = background && themedInk(background);
  if (themed) return themed;
  const name = background && /^var\(--lcards-([\w-]+)\)$/.exec(background)?.[1];
  if (name && hasOwn(PALETTE, name)) return `var(--lcards-on-${name})`;
  if (background?.includes('var(')) inkSnapshots++;
  const rgba = toRgba(background);
  return rgba && rgba[3] > 0.5 ? inkFor(rgba) : undefined;
}
