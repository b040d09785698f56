import { css } from 'lit';

export const toolsetStyles = css`
  :host {
    display: block;
  }
  .canvas {
    /* A drawing is placed by its own numbers, in any language. */
    direction: ltr;
    position: relative;
    isolation: isolate;
    max-height: 100%;
    margin: auto;
    overflow: hidden;
    color: var(--primary-text-color);
  }
  .canvas div,
  svg {
    position: absolute;
    pointer-events: none;
  }
  .tool,
  svg {
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: visible;
    outline: none;
  }
  text {
    fill: currentColor;
    font: 500 10px var(--lcards-font);
    text-anchor: middle;
    text-transform: uppercase;
    dominant-baseline: central;
  }
  tspan {
    text-transform: none;
    dominant-baseline: inherit;
  }
  .glyph,
  .glyph > * {
    display: grid;
    grid-template: 100% / 100%;
    --mdc-icon-size: 100%;
  }
  /* A shape takes taps whether or not it is filled. */
  [role='button'] svg > *,
  .canvas [role='button'] .glyph,
  .canvas [role='slider'] {
    cursor: pointer;
    pointer-events: all;
  }
  [role='button']:active {
    opacity: 0.75;
  }
  .tool:focus-visible svg > :first-child,
  .tool:focus-visible .glyph {
    outline: 1px solid var(--primary-text-color);
  }
  @media (prefers-reduced-motion: reduce) {
    circle {
      transition: none !important;
    }
  }
`;
