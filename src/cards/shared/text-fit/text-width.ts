import { lazy } from '../../../core/memo.js';
import { FONT_LIST } from '../../../theme/css.js';

const SAMPLE_SIZE = 100;

const context = lazy(() => document.createElement('canvas').getContext('2d'));

/** By letter and not by word, so that a reading which keeps changing is never measured again. */
const letterWidths = new Map<string, number>();

let measuredFont: string | undefined;

/** Follows the font of the HA-LCARS theme. HA writes a theme inline, so reading it costs no styling. */
function followThemeFont(): void {
  const font = document.documentElement.style.getPropertyValue('--lcars-font');
  const canvas = font !== measuredFont && context();
  if (!canvas) return;
  measuredFont = font;
  letterWidths.clear();
  canvas.font = `500 ${SAMPLE_SIZE}px ${font || 'Antonio'},${FONT_LIST}`;
}

/** The width of a line in our font, in em, without any layout. Kerning makes the real one less. */
export function textWidth(line: string): number {
  followThemeFont();
  let sum = 0;
  for (const letter of line) {
    let width = letterWidths.get(letter);
    if (width === undefined) {
      width = (context()?.measureText(letter).width ?? SAMPLE_SIZE) / SAMPLE_SIZE;
      letterWidths.set(letter, width);
    }
    sum += width;
  }
  return sum;
}

/** Letters that were measured before their font arrived had the widths of a stand-in. */
export const forgetTextWidths = (): void => letterWidths.clear();
