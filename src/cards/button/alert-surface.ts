import { html, svg } from 'lit';
import { clamp } from '../../core/objects.js';
import { resolveColor, type Subject } from '../../theme/color.js';
import { styleText } from '../../theme/css.js';
import { backdropStyle, renderEffects, type Surface } from '../shared/shape/surface.js';
import type { ButtonConfig } from './schema.js';
import { fontStyle, renderTexts } from '../shared/shape/text-layer.js';
import type { Text } from '../shared/shape/texts.js';

const OWN_TEXTS = ['alert_text', 'sub_text'];
const WORDS_WIDTH = 330;
/** The width of a capital in Antonio, with some to spare, as a fraction of the font size. */
const LETTER_WIDTH = 0.5;

/** The largest size, up to `largest`, at which the words fit a box of this height. */
function fittingSize(words: string, height: number, largest: number): number {
  const sizes = [1, 2, 3, 4].map((lines) =>
    // Lines end early, at a space.
    Math.min(
      height / lines / 1.15,
      (WORDS_WIDTH * (lines - (lines - 1) * 0.3)) / (words.length * LETTER_WIDTH),
    ),
  );
  return Math.floor(clamp(Math.max(...sizes), 10, largest));
}

const ELBOW = 'M130 14H62A48 48 0 0 0 14 62V112H62V64A20 20 0 0 1 82 44H130Z';
const MIRRORS = [
  'scale(1)',
  'matrix(-1 0 0 1 500 0)',
  'matrix(1 0 0 -1 0 300)',
  'rotate(180 250 150)',
];

/** Four elbows around the words, and between them bars that light up from the inside out. */
const ARTWORK = svg`
  <rect width="500" height="300" rx="62" fill="#000"/>
  <g fill="currentColor">
    ${MIRRORS.map((mirror) => svg`<path d=${ELBOW} transform=${mirror}/>`)}
    <path d="M14 118h48v64H14zm424 0h48v64h-48z" opacity=".6"/>
  </g>
  <path class="bar" d="M136 40h228v4H136zm0 216h228v4H136z"/>
  <path class="bar second" d="M136 29h228v7H136zm0 235h228v7H136z"/>
  <path class="bar third" d="M136 14h228v11H136zm0 261h228v11H136z"/>`;

export function alertSurface(config: ButtonConfig, texts: Text[], subject: Subject): Surface {
  const color = resolveColor(config.alert?.color?.shape, subject);
  const line = (id: string, height: number, largest: number): unknown => {
    const text = texts.find((each) => each.id === id);
    if (!text) return '';
    const size = `font-size:${fittingSize(text.content, height, largest)}px;`;
    const style = size + styleText(fontStyle(text, subject));
    return html`<div data-field-id=${id} style=${style}>${text.content}</div>`;
  };
  const others = texts.filter((text) => !OWN_TEXTS.includes(text.id) && text.position);
  return {
    classes: 'drawing alert',
    style: {
      ...backdropStyle(config, subject),
      color,
      '--bars': resolveColor(config.alert?.color?.bars, subject) ?? 'currentColor',
    },
    content: html`${renderEffects(config, subject)}<svg viewBox="0 0 500 300">
        ${ARTWORK}
        <foreignObject x="85" y="48" width=${WORDS_WIDTH} height="204">
          <div class="words">${line('alert_text', 122, 106)}${line('sub_text', 80, 32)}</div>
        </foreignObject>
      </svg>
      <div class="texts">${renderTexts(others, subject)}</div>`,
  };
}
