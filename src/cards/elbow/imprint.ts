import { CORNERS, partOf, SIDES } from '../../config/shared-fields.js';
import { resolveColor, type Subject } from '../../theme/color.js';
import { cssLength, cssSides, styleText } from '../../theme/css.js';
import { columnOf, rowOf } from '../shared/shape/text-layer.js';
import { innerEdges, type Band } from './geometry.js';
import { greatest, least, minus, sum, type Length } from './lengths.js';
import type { SymbiontConfig } from './schema.js';
import { byKey, sidesAt, type Corner, type Side } from './types.js';

/** How the inner card is placed and restyled. */
export interface InnerStyles {
  /** For the open area, and for the card's box in it. */
  area: string;
  box: string;
  /** The style sheet that goes inside the card. */
  sheet: string;
}

const SPACE_BESIDE_BAR = 8;
const ALIGNMENTS: Record<string, string> = { center: 'center', right: 'end', bottom: 'end' };

function cornerRadii(
  { imprint }: SymbiontConfig,
  band: Band,
  space: Record<Side, Length>,
): Record<string, string | undefined> {
  const { match_host: matches, ...written } = imprint?.border_radius ?? {};
  const followsHost = matches ?? !CORNERS.some((corner) => corner in written);
  const curve = Object.values(band.inner)[0] ?? 0;
  const radiusAt = (corner: Corner): Length | undefined => {
    const wanted = followsHost ? corner in band.inner && 'match' : written[corner];
    if (wanted !== 'match') return wanted === false ? undefined : wanted;
    // Less the space between them, the card's corner has the same centre as the bar's.
    const between = least(...sidesAt(corner).map((side) => space[side]));
    return greatest(0, minus(band.inner[corner] ?? curve, between));
  };
  return Object.fromEntries(
    CORNERS.map((corner) => [
      `border-${corner.replace('_', '-')}-radius`,
      cssLength(radiusAt(corner)),
    ]),
  );
}

/** `band` is the innermost, whose open area the card fills. */
export function innerStyles(config: SymbiontConfig, band: Band, subject: Subject): InnerStyles {
  const { size, anchor = 'top-left', overflow } = config;
  const isImprinted = config.imprint?.enabled !== false;
  const { background: writtenBackground, text = {} } = (isImprinted && config.imprint) || {};
  const [background, color] = [writtenBackground, text.color].map((each) =>
    resolveColor(each, subject),
  );
  const edges = innerEdges(band);
  const space = byKey(
    SIDES,
    (side) => partOf(config.position, side) ?? (band.bars[side] ? SPACE_BESIDE_BAR : 0),
  );
  const font = { 'font-size': cssLength(text.font_size), 'font-family': text.font_family };
  // A card's own styles come after a style element, whatever its place.
  const forced = styleText({ background, color, ...font, ...cornerRadii(config, band, space) })
    .split(';')
    .join('!important;');
  return {
    area: styleText({
      margin: cssSides(byKey(SIDES, (side) => sum(edges[side], space[side]))),
      'justify-items': size?.width !== undefined && (ALIGNMENTS[columnOf(anchor)] ?? 'start'),
      'align-items': size?.height !== undefined && (ALIGNMENTS[rowOf(anchor)] ?? 'start'),
    }),
    box: styleText({
      width: cssLength(size?.width),
      height: cssLength(size?.height),
      'overflow-x': config.overflow_x ?? overflow,
      'overflow-y': config.overflow_y ?? overflow,
      // These also reach the cards of a stack.
      '--ha-card-background': background,
      '--primary-text-color': color,
      color,
      ...font,
    }),
    sheet: isImprinted ? `ha-card{${forced}}\n${config.custom_style ?? ''}` : '',
  };
}
