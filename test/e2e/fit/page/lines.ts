import { canvas, TOLERANCE, type Point } from './geometry.js';
import type { Drawn } from './tree.js';

/** One line of a text. */
export interface Line {
  drawn: Drawn;
  node: Text;
  words: string;
  /** The box that the browser gives it, which is far higher than its letters. */
  rect: DOMRect;
  /** The corners of its ink, in order, drawn in by the tolerance. */
  corners: Point[];
}

export const wordsOf = (node: Node): string => (node.textContent ?? '').replace(/\s+/g, ' ').trim();

function measure(words: string, style: CSSStyleDeclaration): TextMetrics {
  canvas.font = `${style.fontStyle} ${style.fontWeight} 100px ${style.fontFamily}`;
  return canvas.measureText(style.textTransform === 'uppercase' ? words.toUpperCase() : words);
}

/** Measures ink, not line boxes: LCARS sets capitals as high as their bar, and close together. */
export function linesOf(drawn: Drawn, node: Text): Line[] {
  const { style } = drawn;
  const words = wordsOf(node);
  const metrics = measure(words, style);
  const scale = parseFloat(style.fontSize) / 100;
  const height = (metrics.fontBoundingBoxAscent + metrics.fontBoundingBoxDescent) * scale;
  const baseline = metrics.fontBoundingBoxAscent * scale - height / 2;
  const matrix = style.writingMode.startsWith('vertical') ? drawn.matrix.rotate(90) : drawn.matrix;
  const [a, b, c, d] = [matrix.a, matrix.b, matrix.c, matrix.d].map(Math.abs);
  const margin = TOLERANCE / Math.hypot(a, b);
  const top = baseline - metrics.actualBoundingBoxAscent * scale + margin;
  const bottom = Math.max(top + 0.1, baseline + metrics.actualBoundingBoxDescent * scale - margin);

  const range = new Range();
  range.setStart(node, node.data.search(/\S/));
  range.setEnd(node, node.data.trimEnd().length);
  return [...range.getClientRects()]
    .filter((rect) => rect.width > 0 && rect.height > 0)
    .map((rect) => {
      // The rect stands upright around a line that may be turned.
      const width = a >= b ? (rect.width - height * c) / a : (rect.height - height * d) / b;
      const end = Math.max(0.1, width / 2 - margin);
      const corners = [
        { x: -end, y: top },
        { x: end, y: top },
        { x: end, y: bottom },
        { x: -end, y: bottom },
      ]
        .map((corner) => matrix.transformPoint(corner))
        .map(({ x, y }) => ({ x: x + rect.x + rect.width / 2, y: y + rect.y + rect.height / 2 }));
      return { drawn, node, words, rect, corners };
    });
}
