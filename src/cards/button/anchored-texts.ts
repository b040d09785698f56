import { partOf } from '../../config/shared-fields.js';
import { cssLength, type Declarations } from '../../theme/css.js';
import type { TextOptions } from '../shared/shape/text-fields.js';
import { columnOf, isPinned, pinnedStyle, rowOf } from '../shared/shape/text-layer.js';
import type { Text } from '../shared/shape/texts.js';

const PADDING = 8;
const BLOCK_PADDING = 8;
const BLOCK_RADIUS = 4;
/** The part of a line that lies above the capitals, and as much below them. */
const LEADING = '0.22em';
/** A centred text sits this much above the middle, which keeps it clear of the name below. */
const RISE = '0.125em';
const SHIFT_AT: Record<string, string> = { alphabetic: LEADING, hanging: `-${LEADING}` };
const ALIGNED: Record<string, string> = { top: 'flex-start', center: 'center', bottom: 'flex-end' };

function placeOf(text: Text, shared: TextOptions | undefined): Declarations {
  const [row, column] = [rowOf(text.position), columnOf(text.position)];
  const paddingAt = (side: string): string =>
    cssLength(partOf(text.padding, side) ?? partOf(shared?.padding, side) ?? PADDING) as string;
  const hasBlock = text.background !== undefined;
  const overhang = hasBlock ? (text.background_padding ?? BLOCK_PADDING) : 0;
  const across =
    column === 'center'
      ? { left: '50%' }
      : {
          [column]: `calc(${paddingAt(column)} - ${overhang}px)`,
          'max-width': `calc(100% - ${paddingAt(column)} - 4px)`,
        };
  const inset = row === 'center' ? undefined : `calc(${paddingAt(row)} - ${LEADING})`;
  const block = {
    top: 0,
    height: '100%',
    display: 'flex',
    'align-items': ALIGNED[row],
    'border-radius': cssLength(text.background_radius ?? BLOCK_RADIUS),
    [`padding-${row}`]: inset,
  };
  const line = inset ? { [row]: inset } : { top: `calc(50% - ${RISE})` };
  const shift = [column === 'center', !inset && !hasBlock].map((is) => (is ? '-50%' : 0));
  return {
    position: 'absolute',
    padding: `0 ${overhang}px`,
    ...across,
    ...(hasBlock ? block : line),
    transform: `translate(${shift.join()}) rotate(${text.rotation ?? 0}deg)`,
  };
}

/**
 * Places texts as the original does: each by itself, with its padding measured from the edge to
 * its capitals, and a background as high as the button.
 */
export const anchoredTexts = (texts: Text[], shared: TextOptions | undefined): Text[] =>
  texts.map((text): Text => {
    if (!isPinned(text)) return text.zone ? text : { ...text, place: placeOf(text, shared) };
    // Pixels count from the button's corner, and percentages from the icon's side.
    const zone = text.x === undefined ? undefined : 'full';
    const pinned: Text = { anchor: 'start', baseline: 'alphabetic', zone, ...text };
    const shift = SHIFT_AT[pinned.baseline ?? ''];
    return { ...pinned, place: { ...pinnedStyle(pinned), padding: 0, 'margin-top': shift } };
  });
