import { lazy } from '../../../core/memo.js';
import { FONT_LIST } from '../../../theme/css.js';

const SAMPLE_SIZE = 100;

const context = lazy(() => {
  const made = document.createElement('canvas').getContext('2d');
  if (made) made.font = `500 ${SAMPLE_SIZE}px ${FONT_LIST}`;
  return made;
});

/** By letter and not by word, so that a reading which keeps changing is never measured again. */
const letterWidths = new Map<string, number>();

/** The width of a line in our font, in em, without any layout. Kerning makes the real one less. */
export function textWidth(line: string): number {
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
