import { css, html, svg } from 'lit';
import { clamp } from '../../core/objects.js';
import { resolveColor, type Subject } from '../../theme/color.js';
import { styleText } from '../../theme/css.js';
import type { Face } from './surface.js';
import type { ButtonConfig } from './schema.js';
import { fontStyle, renderTexts } from './text-layer.js';
import type { Text } from './texts.js';

const OWN_TEXTS = ['alert_text', 'sub_text'];
const WORDS_WIDTH = 330;
/** The width of a capital in Antonio, with some to spare, as a share of the font size. */
const LETTER_WIDTH = 0.5;

/** The largest size, up to `largest`, at which the words fit a box of this height. */
export function fittingSize(words: string, height: number, largest: number): number {
  const sizes = [1, 2, 3, 4].map((lines) =>
    // Lines end early, at a space.
    Math.min(
      height / lines / 1.15,
      (WORDS_WIDTH * (lines - (lines - 1) * 0.3)) / (words.length * LETTER_WIDTH),
    ),
  );
  return Math.floor(clamp(Math.max(...sizes), 10, largest));
}

const BRACKET = 'M118 14H62A48 48 0 0 0 14 62V108H66V54A20 20 0 0 1 86 34H118Z';
const MIRRORS = ['', 'matrix(-1 0 0 1 500 0)', 'matrix(1 0 0 -1 0 300)', 'rotate(180 250 150)'];

/** Four elbows around the words, with bars that run outward between them. */
const ARTWORK = svg`
  <rect width="500" height="300" rx="62" fill="#000"/>
  ${MIRRORS.map(
    (mirror) => svg`<g transform=${mirror || 'scale(1)'}>
      <path d=${BRACKET} fill="currentColor"/>
      <rect class="bar second" x="14" y="114" width="52" height="18"/>
      <rect class="bar third" x="124" y="14" width="22" height="20"/>
      <rect class="bar second" x="152" y="14" width="38" height="20"/>
    </g>`,
  )}
  <path class="bar" d="M196 14h108v20H196zm0 252h108v20H196zM14 138h52v24H14zm420 0h52v24h-52z"/>`;

export function alertFace(config: ButtonConfig, texts: Text[], subject: Subject): Face {
  const color = resolveColor(config.alert?.color?.shape, subject);
  const line = (id: string, height: number, largest: number): unknown => {
    const text = texts.find((each) => each.id === id);
    if (!text) return '';
    const size = `font-size:${fittingSize(text.content, height, largest)}px;`;
    return html`<div data-field-id=${id} style=${size + styleText(fontStyle(text, subject))}>${text.content}</div>`;
  };
  const others = texts.filter((text) => !OWN_TEXTS.includes(text.id) && text.position);
  return {
    classes: 'drawing alert',
    style: { color, '--bars': resolveColor(config.alert?.color?.bars, subject) ?? 'currentColor' },
    content: html`<svg viewBox="0 0 500 300">
        ${ARTWORK}
        <foreignObject x="85" y="40" width=${WORDS_WIDTH} height="220">
          <div class="words">${line('alert_text', 132, 112)}${line('sub_text', 84, 32)}</div>
        </foreignObject>
      </svg>
      <div class="texts">${renderTexts(others, subject)}</div>`,
  };
}

export const alertStyles = css`
  .words {
    display: flex;
    flex-direction: column;
    justify-content: center;
    height: 100%;
    font: 500 1em/1.15 var(--lcards-font);
    text-align: center;
    text-transform: uppercase;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .words [data-field-id='sub_text'] {
    color: #fff;
  }
  .bar {
    fill: var(--bars);
    animation: chase 1.5s steps(1) infinite;
  }
  .second {
    animation-delay: -1s;
  }
  .third {
    animation-delay: -0.5s;
  }
  @keyframes chase {
    33.3% {
      opacity: 0.45;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .bar {
      animation: none;
    }
  }
`;
