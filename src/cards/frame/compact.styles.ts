import { css } from 'lit';

/** The frame on a phone: one bar above, a thin spine, and the views along the bottom. */
export const compactStyles = css`
  .compact {
    --frame-bar: 44px;
    --frame-inner: 16px;
    --frame-outer: 30px;
    --frame-end: 56px;
    --frame-value-size: 22px;
    grid-template-columns:
      var(--frame-side) var(--frame-gutter) calc(var(--frame-end) - var(--frame-side) - var(--frame-gutter))
      var(--frame-gap) minmax(0, 1fr) var(--frame-gap) var(--frame-end);
    grid-template-rows: [lower head] var(--frame-bar) [readouts] auto [content] minmax(0, 1fr) [foot] auto [end];
  }
  .compact :is(.upper, .chip, .segment, .label,  .back span, .more span, .corner span) {
    display: none;
  }
  .compact .lower {
    grid-area: head / 1 / auto / 4;
  }
  .compact .foot {
    grid-area: foot / 1 / end / 4;
    min-height: var(--frame-bar);
  }
  .compact .elbow::after {
    display: none;
  }
  .compact .spine {
    position: relative;
    display: block;
    grid-area: readouts / 1 / foot;
    width: calc(var(--frame-side) + var(--frame-inner));
    margin: -1px 0;
    background: var(--frame-c1);
  }
  .compact .spine::after {
    content: '';
    position: absolute;
    inset-block: 1px;
    inset-inline: var(--frame-side) -2px;
    border-start-start-radius: var(--frame-inner);
    border-end-start-radius: var(--frame-inner);
    background: var(--frame-ground);
  }
  .compact :is(.corner, .back, .more) {
    justify-content: center;
    align-items: center;
  }
  .compact .corner {
    grid-area: head / 7;
    border-start-end-radius: var(--frame-bar);
    border-end-end-radius: var(--frame-bar);
  }
  .compact .back {
    grid-area: head / 1 / auto / 4;
  }
  .compact .more {
    grid-area: foot / 1 / end / 4;
  }
  .compact .head {
    display: contents;
  }
  .compact h1 {
    grid-area: head / 5;
    display: flex;
    align-items: center;
    gap: var(--frame-gap);
    max-width: none;
    overflow: hidden;
  }
  .compact h1::before {
    content: '';
    flex: 1;
    align-self: stretch;
    background: var(--frame-c3);
  }
  .compact :is(.clock, .readouts) {
    position: relative;
    grid-area: readouts / 3 / auto / -1;
    margin-top: var(--frame-gap);
  }
  .compact .clock {
    justify-self: end;
    align-self: start;
    align-items: flex-end;
  }
  .compact .readouts {
    max-height: 132px;
    column-gap: 16px;
  }
  .compact .clock + .readouts {
    margin-inline-end: 84px;
  }
  .compact .readout > small {
    font-size: 12px;
  }
  .compact .scroller {
    grid-area: content / 3 / foot / -1;
    margin-block: 0 var(--frame-gap);
  }
  .compact nav {
    grid-area: foot / 5 / end / -1;
    flex-flow: row wrap;
    max-height: calc(2 * var(--frame-bar) + var(--frame-gap));
    margin: 0;
    border-start-end-radius: 22px;
    border-end-end-radius: 22px;
  }
  /* A phone on its side has no height to spare. */
  .compact.flat nav {
    max-height: var(--frame-bar);
  }
  .compact nav a {
    justify-content: center;
    align-items: center;
    width: auto;
    flex-basis: calc((100% + var(--frame-gap)) / var(--frame-in-row) - var(--frame-gap) - 1px);
    min-width: -moz-fit-content;
    min-width: fit-content;
    max-width: 100%;
    padding: 2px 4px;
    text-align: center;
  }
  .compact nav a[aria-current]::after {
    inset: auto 25% 4px;
    width: auto;
    height: 3px;
    border-radius: 2px;
    background: currentColor;
  }
  .compact .lost {
    grid-area: readouts / 3 / auto / -1;
    min-height: 44px;
    margin: var(--frame-gap) 0 2px;
    box-shadow: 0 0 0 2px var(--frame-ground);
    font-size: 18px;
  }
  .compact .status {
    display: none;
  }
`;
