import { css } from 'lit';

export const surfaceStyles = css`
  /* The flex basis is the card's least height: text can make it higher, and a grid's cell lower. */
  .face {
    position: relative;
    /* As a stacking context, the card is not painted again when a neighbour changes. */
    z-index: 0;
    flex: 1 1 auto;
    box-sizing: border-box;
    max-height: 100%;
    color: var(--primary-text-color);
    /* Options name the sides, so left is left in every language. */
    direction: ltr;
  }
  .fill {
    background: var(--fill);
  }
  .live {
    cursor: pointer;
    touch-action: manipulation;
  }
  .face:focus-visible,
  :host(:focus-visible) .face {
    outline: 2px solid var(--primary-text-color, #fff);
    outline-offset: 2px;
  }
  @media (hover: hover) {
    .live:not(.still):hover .fill {
      background: var(--hover, linear-gradient(#fff2, #fff2), var(--fill));
    }
  }
  .face.live:active .fill {
    background: var(--pressed, linear-gradient(#fff6, #fff6), var(--fill));
  }
  @media (forced-colors: active) {
    .face {
      outline: 1px solid;
    }
  }
`;

export const textStyles = css`
  .texts,
  .zone {
    display: flex;
    flex-direction: column;
    /* Counts only in a card that is too low, where the margins below are gone. */
    justify-content: center;
    box-sizing: border-box;
    min-width: 0;
    font: 500 16px/1.25 var(--lcards-font);
    text-transform: uppercase;
    /* Without hinting, a text's width is in proportion to its size. */
    text-rendering: geometricPrecision;
  }
  .zone {
    position: absolute;
    z-index: 1;
    pointer-events: none;
    container-type: size;
  }
  .outlined {
    outline: 1px dashed #f0f;
    outline-offset: -1px;
  }
  .outlined::after {
    content: attr(data-zone);
    position: absolute;
    top: 0;
    left: 0;
    background: #000;
    color: #f8f;
    font: 10px/1 monospace;
    text-transform: none;
  }
  .upright {
    writing-mode: vertical-rl;
    max-height: 100%;
  }
  .scaling {
    container-type: size;
  }
  .top,
  .center {
    margin-bottom: auto;
  }
  .center:first-child,
  .bottom:first-child {
    margin-top: auto;
  }
  .row {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, auto));
    grid-auto-flow: dense;
    column-gap: 4px;
    align-items: center;
  }
  .thirds {
    grid-template-columns: minmax(0, 1fr) minmax(0, auto) minmax(0, 1fr);
  }
  .text {
    flex: none;
    grid-column: 2;
    justify-self: center;
    box-sizing: border-box;
    min-width: 0;
    max-width: 100%;
    text-align: center;
    white-space: pre;
    unicode-bidi: plaintext;
    --side: center;
  }
  .text[data-fit] {
    font-size: var(--fit-size) !important;
    line-height: var(--fit-line) !important;
  }
  .long,
  .text[data-fit],
  .layered .text {
    overflow: hidden;
    /* Where the browser can, accents above the line stay whole. */
    overflow: clip visible;
    text-overflow: ellipsis;
  }
  .at-left {
    grid-column: 1;
    justify-self: start;
    text-align: left;
    --side: flex-start;
  }
  .at-right {
    grid-column: 3;
    justify-self: end;
    text-align: right;
    --side: flex-end;
  }
  .texts > .snug,
  .zone > .text,
  .layered > .texts > .text {
    align-self: var(--side);
  }
  .layered .text {
    z-index: 1;
  }
  .text svg {
    display: block;
    width: 100%;
    height: 1.25em;
    fill: currentColor;
  }
  .scaled {
    font-size: calc(var(--percent) * var(--height, 40px) / 100);
    line-height: 0.87;
  }
  /* Accents take the room above the capitals, which move down to the foot of the card. */
  .accented {
    position: relative;
    top: 0.11em;
  }
  @supports (font-size: 1cqh) {
    .scaled {
      font-size: calc(var(--percent) * 1cqh);
    }
  }
`;
