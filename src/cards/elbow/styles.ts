import { css } from 'lit';

export const elbowStyles = css`
  .face {
    display: grid;
    overflow: hidden;
    /* Without container units, the card counts as large enough for every curve. */
    --card-width: 20000px;
    --card-height: 20000px;
  }
  .segments,
  .segment,
  .band {
    position: absolute;
    inset: 0;
  }
  @supports (width: 1cqw) {
    .segments {
      container-type: size;
    }
    .band {
      --card-width: 100cqw;
      --card-height: 100cqh;
    }
  }
  /* Only what is painted of a segment takes a tap. */
  .segment,
  .in-parts > .texts {
    pointer-events: none;
  }
  .band {
    pointer-events: auto;
  }
  /* An outline would be a rectangle, and these shadows follow the shape. */
  .segment:focus-visible {
    z-index: 1;
    outline: none;
    --ring: var(--primary-text-color, #fff);
    filter: drop-shadow(2px 0 var(--ring)) drop-shadow(-2px 0 var(--ring))
      drop-shadow(0 2px var(--ring)) drop-shadow(0 -2px var(--ring));
  }

  .icon {
    position: absolute;
    top: 0;
    bottom: 0;
    display: grid;
    place-items: center;
    width: 60px;
    pointer-events: none;
  }
  .divided {
    width: 42px;
    border-right: 6px solid #000;
  }

  .face > .texts {
    padding: 0 10px;
  }
  /* The face is a grid, in which a text's column would otherwise move its coordinates. */
  .face .pinned {
    grid-column: auto;
  }
  .bar-top > .texts .top,
  .bar-bottom > .texts .bottom {
    max-width: calc(100% - var(--curve));
    line-height: var(--bar-height);
  }
  .bar-top > .texts .top.at-center,
  .bar-bottom > .texts .bottom.at-center,
  .bar-left.bar-right > .texts :is(.top, .bottom) {
    max-width: calc(100% - 2 * var(--curve));
  }
  .bar-left.bar-top > .texts .top:not(.at-center),
  .bar-left.bar-bottom > .texts .bottom:not(.at-center) {
    margin-left: var(--curve);
  }
  .bar-right.bar-top > .texts .top:not(.at-center),
  .bar-right.bar-bottom > .texts .bottom:not(.at-center) {
    margin-right: var(--curve);
  }
  .bar-top > .texts .bottom,
  .bar-bottom > .texts .top {
    padding-block: 3px;
  }
  .slant-top_left > .texts {
    padding-left: calc(10px + var(--curve));
  }
  .slant-bottom_right > .texts {
    padding-right: calc(10px + var(--curve));
  }

  /* A flex item that does not clip is at least as high as its content, which is the inner card. */
  .hosting {
    overflow: visible;
  }
  .hosting,
  .open-area {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .hosting > .texts {
    position: absolute;
    inset: 0;
    container-type: size;
  }
  .open-area {
    position: relative;
    pointer-events: none;
  }
  .inner-card {
    max-width: 100%;
    overflow: hidden;
    pointer-events: auto;
    direction: var(--direction, ltr);
    -webkit-user-select: text;
    user-select: text;
  }
  hui-card:not([hidden]) {
    display: block;
    height: 100%;
  }
`;
