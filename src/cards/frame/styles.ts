import { css } from 'lit';
import { COLUMN_GAP, GAP, MIN_COLUMN_WIDTH } from './metrics.js';

/** Its variables start with `--frame-`, because the cards inside inherit them. */
export const frameStyles = css`
  :host {
    position: relative;
    flex: 1 1 auto;
    height: 100%;
    min-height: 260px;
  }
  .screen {
    position: absolute;
    inset: 0;
    overflow: hidden;
    background: var(--frame-ground);
    color: var(--frame-text);
    --frame-ground: #000;
    --frame-text: var(--lcards-moonlight);
    --frame-c1: var(--lcards-frame-1, var(--lcards-orange-light));
    --frame-c2: var(--lcards-frame-2, var(--lcards-purple));
    --frame-c3: var(--lcards-frame-3, var(--lcards-blue-medium-light));
    --frame-c4: var(--lcards-frame-4, var(--lcards-amber-light));
    --frame-c5: var(--lcards-frame-5, var(--lcards-blue));
    --frame-active: var(--lcards-frame-active, var(--lcards-amber));
    --frame-on-1: var(--lcards-on-frame-1, #000);
    --frame-on-2: var(--lcards-on-frame-2, #000);
    --frame-on-3: var(--lcards-on-frame-3, #000);
    --frame-on-5: var(--lcards-on-frame-5, #000);
    --frame-on-active: var(--lcards-on-frame-active, #000);
  }
  .frame {
    --frame-gap: ${GAP}px;
    --frame-column-gap: ${COLUMN_GAP}px;
    --frame-bar: 18px;
    --frame-inner: 30px;
    /* Both curves of an elbow end on one line. */
    --frame-outer: calc(var(--frame-bar) + var(--frame-inner));
    --frame-corner: 50px;
    --frame-margin: 8px;
    --frame-segment: calc((var(--frame-content) - (var(--frame-segments) - 1) * var(--frame-column-gap)) / var(--frame-segments));
    position: absolute;
    top: 0;
    left: 0;
    box-sizing: border-box;
    width: calc(100% / var(--frame-scale));
    height: calc(100% / var(--frame-scale));
    padding: var(--frame-gap);
    display: grid;
    grid-template-columns: var(--frame-side) var(--frame-gutter) minmax(0, 1fr);
    grid-template-rows:
      [head] minmax(var(--frame-corner), auto) var(--frame-gap)
      [upper] var(--frame-inner) [upper-bar] var(--frame-bar) [upper-end] var(--frame-gap)
      [lower] var(--frame-bar) [lower-bar-end] var(--frame-inner) [lower-end] minmax(0, 1fr)
      [foot] var(--frame-inner) [foot-bar] var(--frame-bar) [end];
  }
  .scaled {
    transform: scale(var(--frame-scale));
    transform-origin: 0 0;
  }
  .low {
    --frame-bar: 14px;
    --frame-corner: 44px;
  }

  .head,
  .label,
  .status,
  .lost,
  nav,
  button {
    font-family: var(--lcards-font);
    font-weight: 500;
    line-height: 1.1;
    text-transform: uppercase;
  }
  button,
  a {
    box-sizing: border-box;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    text-decoration: none;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
    -webkit-user-select: none;
    user-select: none;
  }
  :focus-visible {
    outline: 2px solid currentColor;
    outline-offset: -5px;
  }
  .readout:focus-visible,
  .scroller:focus-visible {
    outline-offset: -2px;
  }

  .c1 {
    background: var(--frame-c1);
  }
  .c2 {
    background: var(--frame-c2);
  }
  .c3 {
    background: var(--frame-c3);
  }
  .c4 {
    background: var(--frame-c4);
  }
  .c5 {
    background: var(--frame-c5);
  }
  .bar {
    grid-column: 1 / -1;
    display: flex;
    align-items: flex-end;
    gap: var(--frame-gap);
  }
  .upper {
    grid-row: upper / upper-end;
  }
  .lower {
    grid-row: lower / lower-end;
    align-items: flex-start;
  }
  .foot {
    grid-row: foot / end;
  }
  .chip,
  .segment {
    flex: none;
    width: var(--frame-segment);
    height: var(--frame-bar);
  }
  .chip {
    width: calc(var(--frame-column-gap) - 2 * var(--frame-gap));
  }
  .foot .segment:last-child {
    border-start-end-radius: var(--frame-bar);
    border-end-end-radius: var(--frame-bar);
  }
  /* An elbow is a block with one round corner, less a black block with another. */
  .elbow {
    position: relative;
    flex: 1;
    align-self: stretch;
    background: var(--frame-c1);
    border-end-start-radius: var(--frame-outer);
  }
  .elbow::after {
    content: '';
    position: absolute;
    inset-block: -1px var(--frame-bar);
    inset-inline: var(--frame-side) -1px;
    background: var(--frame-ground);
    border-end-start-radius: var(--frame-inner);
  }
  .upper .elbow {
    background: var(--frame-c3);
  }
  .lower .elbow {
    border-radius: 0;
    border-start-start-radius: var(--frame-outer);
  }
  .lower .elbow::after {
    inset-block: var(--frame-bar) -1px;
    border-radius: 0;
    border-start-start-radius: var(--frame-inner);
  }
  .spine {
    display: none;
  }

  .corner,
  .label,
  .back,
  .more {
    position: relative;
    grid-column: 1;
    display: flex;
    justify-content: flex-end;
    align-items: center;
    gap: 8px;
    padding: 6px 10px;
    font-size: 18px;
    text-align: end;
    color: var(--frame-on-1);
  }
  .corner {
    grid-row: head;
    align-items: flex-end;
    background: var(--frame-c2);
    color: var(--frame-on-2);
    font-size: 15px;
  }
  .frame:not(.compact) .corner ha-icon {
    display: none;
  }
  .label {
    grid-row: upper / upper-end;
    align-items: flex-start;
    padding-inline-start: 26px;
    overflow: hidden;
    overflow-wrap: anywhere;
    font-size: calc(var(--frame-size) * 1px);
    color: var(--frame-on-3);
  }
  .back {
    grid-row: lower / lower-end;
  }
  .more {
    grid-row: foot / end;
  }
  .arrow {
    border: 7px solid transparent;
    border-inline-start: 0;
    border-inline-end: 11px solid;
  }
  .arrow.down {
    border: 7px solid transparent;
    border-top: 11px solid;
    border-bottom: 0;
  }

  .head {
    position: relative;
    grid-area: head / 3 / upper-bar;
    display: flex;
    align-items: center;
    gap: 0 28px;
    padding-bottom: var(--frame-gap);
  }
  h1 {
    order: 2;
    flex: none;
    max-width: var(--frame-room);
    margin: 0;
    font: inherit;
    font-size: calc(var(--frame-size) * 1px);
    text-align: end;
    overflow-wrap: anywhere;
    color: var(--frame-active);
  }
  .readouts {
    flex: 1;
    min-width: 0;
    max-height: 112px;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 28px;
    overflow: hidden auto;
    scrollbar-width: thin;
    text-transform: none;
  }
  .cascading .readouts {
    flex: 0 1 auto;
  }
  /* The cascade takes only what the rest of the head leaves, and gives back the gap before it. */
  lcards-frame-cascade {
    flex: 1 1 0;
    align-self: stretch;
  }
  .tall lcards-frame-cascade {
    --cascade-inset: 14px;
  }
  .frame:not(.tall) lcards-frame-cascade {
    margin-inline-start: -28px;
  }
  .readout {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 3px;
    min-width: 44px;
    max-width: 100%;
    min-height: 44px;
    text-align: start;
    white-space: nowrap;
  }
  .readout > * {
    max-width: 100%;
    /* Room for accents above the capitals. */
    margin-top: -0.1em;
    padding-top: 0.2em;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .readout > small {
    font-size: 14px;
    letter-spacing: 0.04em;
    color: var(--frame-c4);
  }
  .readout > b {
    font-size: var(--frame-value-size, 32px);
    font-weight: inherit;
  }
  .crowded {
    --frame-value-size: 19px;
    column-gap: 18px;
  }
  .crowded .readout {
    min-height: 37px;
    gap: 0;
  }
  .crowded .readout > small {
    font-size: 12px;
  }
  
  .clock {
    flex: none;
  }
  .clock > * {
    max-width: none;
  }
  .low .head {
    --frame-value-size: 26px;
  }
  .tall {
    --frame-corner: 104px;
  }
  .tall .head {
    flex-wrap: wrap;
    justify-content: space-between;
    align-content: space-between;
    column-gap: 8px;
  }
  .tall h1 {
    display: flex;
    align-items: center;
    min-height: 72px;
    margin-inline-start: auto;
  }
  
  .tall .readouts {
    order: 3;
    flex-basis: 100%;
  }

  nav {
    position: relative;
    grid-area: lower-end / 1 / foot / 3;
    display: flex;
    flex-direction: column;
    gap: var(--frame-gap);
    margin: var(--frame-gap) 0;
    overflow: hidden auto;
    overscroll-behavior: contain;
    scroll-snap-type: y proximity;
    scrollbar-width: none;
  }
  nav::-webkit-scrollbar {
    display: none;
  }
  nav a {
    position: relative;
    flex: 1 0 auto;
    display: flex;
    flex-direction: column;
    justify-content: flex-end;
    align-items: flex-end;
    width: var(--frame-side);
    min-height: 44px;
    
    padding: 7px 10px;
    background: var(--frame-c2);
    color: var(--frame-on-2);
    font-size: calc(var(--frame-size) * 1px);
    text-align: end;
    overflow-wrap: anywhere;
    scroll-snap-align: start;
  }
  nav a:nth-child(3n) {
    background: var(--frame-c5);
    color: var(--frame-on-5);
  }
  nav small {
    margin-bottom: auto;
    padding-top: 2px;
    font-size: 13px;
  }
  nav a[aria-current] {
    background: var(--frame-active);
    color: var(--frame-on-active);
  }
  /* The current view has a mark as well as a colour. */
  nav a[aria-current]::after {
    content: '';
    position: absolute;
    inset-block: 0;
    inset-inline-start: calc(100% + var(--frame-gap));
    width: calc(var(--frame-column-gap) - 2 * var(--frame-gap));
    border-start-end-radius: 8px;
    border-end-end-radius: 8px;
    background: inherit;
  }
  @media (hover: hover) {
    nav a:hover,
    button.corner:hover {
      filter: brightness(1.15);
    }
  }
  .sparse a {
    flex: 0 0 132px;
  }
  .filler {
    flex: 1;
    width: var(--frame-side);
    background: var(--frame-c4);
  }

  .scroller {
    position: relative;
    grid-area: lower-bar-end / 3 / foot-bar;
    margin-block: var(--frame-margin);
    /* The scroll bar lies in the screen's margin, so that the columns stay under their bars. */
    margin-inline-end: calc(-1 * var(--frame-gap));
    overflow: hidden auto;
    overscroll-behavior: contain;
    /* With the colour that it inherits from HA, Chrome would ignore the width below. */
    scrollbar-color: auto;
  }
  .scroller::-webkit-scrollbar {
    width: 3px;
  }
  .scroller::-webkit-scrollbar-thumb {
    background: var(--frame-c5);
  }
  @supports not selector(::-webkit-scrollbar) {
    .scroller {
      scrollbar-width: none;
    }
  }
  .page {
    position: relative;
    display: flow-root;
    width: var(--frame-content);
    overflow-x: clip;
    --ha-view-sections-row-gap: ${GAP}px;
    --ha-view-sections-column-gap: ${COLUMN_GAP}px;
    --ha-view-sections-narrow-column-gap: ${COLUMN_GAP}px;
    --ha-view-sections-column-min-width: ${MIN_COLUMN_WIDTH}px;
    --ha-view-sections-column-max-width: 9999px;
    --ha-section-grid-row-gap: ${GAP}px;
    --ha-section-grid-column-gap: ${GAP}px;
  }
  /* HA pads its sections view by one column gap on each side. */
  .sections {
    margin: 0 calc(-1 * var(--frame-column-gap));
  }
  hui-sections-view {
    --column-gap: ${COLUMN_GAP}px;
  }
  hui-section {
    display: block;
  }
  .loose {
    display: grid;
    grid-template-columns: repeat(var(--frame-columns), minmax(0, 1fr));
    align-items: start;
    column-gap: var(--frame-column-gap);
  }
  .loose > * {
    margin-top: var(--frame-gap);
  }
  .lcards-error {
    margin-top: var(--frame-gap);
  }
  .status {
    position: relative;
    grid-area: foot-bar / 3;
    display: flex;
    justify-content: flex-end;
    width: var(--frame-segment);
    font-size: calc(var(--frame-bar) - 3px);
    line-height: var(--frame-bar);
    color: var(--frame-on-1);
  }
  .status > span {
    padding: 0 10px;
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }

  .lost {
    position: relative;
    grid-area: upper-bar / 3 / lower-bar-end;
    display: flex;
    justify-content: center;
    align-items: center;
    padding: 0 12px;
    box-shadow: 0 0 0 var(--frame-gap) var(--frame-ground);
    background: var(--lcards-alert-red);
    color: #000;
    font-size: 24px;
    text-align: center;
  }

  @media (forced-colors: active) {
    nav a,
    button {
      border: 1px solid;
    }
    nav a[aria-current] {
      text-decoration: underline;
    }
  }
`;
