import { html, svg } from 'lit';
import { clamp } from '../../core/objects.js';
import { resolveColor, type Subject } from '../../theme/color.js';
import { styleText } from '../../theme/css.js';
import { backdropStyle, renderEffects, type Surface } from '../shared/shape/surface.js';
import type { ButtonConfig } from './schema.js';
import { fontStyle, renderTexts } from '../shared/shape/text-layer.js';
import type { Text } from '../shared/shape/texts.js';
import { renderZones } from '../shared/shape/zones.js';

/** The symbol's two fields, and the names of their lines. */
const LINES = [
  ['alert_text', 'alert_line'],
  ['sub_text', 'sub_line'],
];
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

const WING = 'M152 14C110 30 76 52 48 80C68 104 98 124 136 138H172Q160 138 160 126V12Z';
const SIDE = 'M18 154Q4 196 18 238H78V154Z';
const SHIELD_MIRRORS = [
  'scale(1)',
  'matrix(-1 0 0 1 500 0)',
  'matrix(1 0 0 -1 0 392)',
  'rotate(180 250 196)',
];
const BAR_CLASSES = ['bar', 'bar second', 'bar third'];

/** For the original's look: four wings around two stacks of bars, and a block beside the words. */
const shield = (): unknown =>
  SHIELD_MIRRORS.map(
    (mirror, at) => svg`<g transform=${mirror} fill="currentColor">
      <path d=${WING}/><path d=${at < 2 ? `${SIDE}M136 128H250V138H136Z` : 'M136 128H250V138H136Z'}/>
      ${[0, 1, 2, 3, 4, 5].map((row) =>
        at % 2
          ? ''
          : svg`<rect class=${BAR_CLASSES[row % 3]} x="172" y=${8 + row * 19} width="156" height="10"/>`,
      )}
    </g>`,
  );

/** Words that are stretched across the shield. */
function shieldLine(text: Text | undefined, y: number, size: number, subject: Subject): unknown {
  if (!text) return '';
  const style = styleText({ ...fontStyle(text, subject), 'font-size': `${size}px` });
  return svg`<text data-field-id=${text.id} x="88" y=${y} textLength="324"
    lengthAdjust="spacingAndGlyphs" fill="currentColor" style=${style}>${text.content}</text>`;
}

export function alertSurface(config: ButtonConfig, texts: Text[], subject: Subject): Surface {
  const color = resolveColor(config.alert?.color?.shape, subject);
  // A field of the user's own takes the place of ours on the line that it names.
  const [title, subtitle] = LINES.map(
    ([id, area]) =>
      texts.find((text) => text.text_area === area && text.id !== id) ??
      texts.find((text) => text.id === id),
  );
  const line = (text: Text | undefined, height: number, largest: number): unknown => {
    if (!text) return '';
    const size = `font-size:${fittingSize(text.content, height, largest)}px;`;
    const style = size + styleText(fontStyle(text, subject));
    return html`<div data-field-id=${text.id} style=${style}>${text.content}</div>`;
  };
  const symbol =
    config.look === 'original'
      ? html`<svg class="shield" viewBox="0 0 500 428">
          ${shield()}${shieldLine(title, 204, 58, subject)}${shieldLine(subtitle, 238, 30, subject)}
        </svg>`
      : html`<svg viewBox="0 0 500 300">
          ${ARTWORK}
          <foreignObject x="85" y="48" width=${WORDS_WIDTH} height="204">
            <div class="words">${line(title, 122, 106)}${line(subtitle, 80, 32)}</div>
          </foreignObject>
        </svg>`;
  const others = texts.filter(
    (text) =>
      !LINES.some(([id, area]) => text.id === id || text.text_area === area) &&
      (text.position ?? text.zone),
  );
  const { layers, rest } = renderZones(config, others, subject);
  return {
    classes: 'drawing alert',
    style: {
      ...backdropStyle(config, subject),
      color,
      '--bars': resolveColor(config.alert?.color?.bars, subject) ?? 'currentColor',
    },
    content: html`${renderEffects(config, subject)}${symbol}
      <div class="texts">${renderTexts(rest, subject)}</div>${layers}`,
  };
}
