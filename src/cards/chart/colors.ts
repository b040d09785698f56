import { toList } from '../../core/objects.js';
import { classifyState, isOffState } from '../../hass/domains/index.js';
import type { HassEntity } from '../../hass/types.js';
import type { Color } from '../../config/shared-fields.js';
import { resolveColor } from '../../theme/color.js';
import { paletteColor } from '../../theme/palette-colors.js';
import { TONES } from '../../theme/tokens.js';
import type { ChartStyle } from './schema.js';

/** Neighbours differ in hue, and each shows on both black and white. */
// prettier-ignore
const SERIES_COLORS = ['amber', 'blue', 'orange', 'purple', 'green-light', 'yellow-medium-dark', 'blue-medium-dark', 'amber-dark', 'gray-medium-light', 'purple-medium-dark', 'green-medium-light', 'orange-light'];

const paletteAt = (index: number): string =>
  paletteColor(SERIES_COLORS[index % SERIES_COLORS.length] as string);

/** From a list that starts again when it runs out. */
export const colorAt = (colors: string[] | undefined, index: number): string | undefined =>
  resolveColor(colors?.[index % colors.length]);

export function seriesColor(style: ChartStyle, index: number, count: number): string {
  const { monochrome } = style.theme ?? {};
  if (!monochrome?.enabled) return colorAt(style.colors?.series, index) ?? paletteAt(index);
  const base = monochrome.color ?? style.colors?.series?.[0] ?? paletteAt(0);
  const amount = ((monochrome.shade_intensity ?? 0.65) * index) / Math.max(1, count - 1);
  const shade = monochrome.shade_to === 'light' ? 'lighten' : 'darken';
  return resolveColor(`${shade}(${base}, ${amount.toFixed(2)})`) ?? paletteAt(index);
}

export const frameColor = ({ colors }: ChartStyle): string =>
  resolveColor(colors?.frame) ?? paletteColor('frame-2');

/** The entity as it was when it had this state. */
export const withState = (entity: HassEntity | undefined, state: string): HassEntity =>
  ({ entity_id: 'sensor.unknown', attributes: {}, ...entity, state }) as HassEntity;

/** The states that an entity lists, and then any others that were seen. */
export function statesInOrder(entity: HassEntity | undefined, seen: string[]): string[] {
  const { options, hvac_modes: modes } = entity?.attributes ?? {};
  return [...new Set([...toList<unknown>(options ?? modes).map(String), ...[...seen].sort()])];
}

/** A state has the same colour at all times: its place among the entity's options decides. */
export function stateColor(
  entity: HassEntity | undefined,
  state: string,
  written: Color | undefined,
  active: string,
  seen: string[] = [],
): string {
  const then = withState(entity, state);
  const own = typeof written === 'object' && resolveColor(written, then);
  if (own) return own;
  if (classifyState(then) === 'unavailable') return paletteColor('gray');
  if (isOffState(state)) return TONES.inactive;
  const states = statesInOrder(entity, seen).filter((each) => !isOffState(each));
  return states.length > 1 ? paletteAt(Math.max(0, states.indexOf(state))) : active;
}
