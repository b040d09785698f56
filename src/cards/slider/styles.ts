import { css } from 'lit';

export const sliderStyles = css`
  /* In picture-elements, an upright slider is narrower than other cards. */
  :host(.element[vertical]) {
    width: 80px;
  }
  .face {
    display: flex;
    align-items: center;
    justify-content: center;
  }
  .face > .texts {
    position: absolute;
    inset: 0;
    padding: 0 var(--edge, 2px);
    pointer-events: none;
  }
  .track {
    position: relative;
    flex: 1;
    align-self: stretch;
  }
`;

/** These use logical directions, so one set of rules draws a track that runs any of four ways. */
export const pillAndGaugeStyles = css`
  .pills,
  .gauge {
    position: absolute;
    inset: 0;
    direction: ltr;
  }
  .vertical > .pills,
  .vertical > .gauge {
    writing-mode: vertical-lr;
  }
  .backward > .pills,
  .backward > .gauge {
    direction: rtl;
  }
  .pills {
    display: flex;
    gap: 4px;
  }
  .pills i {
    position: relative;
    flex: 1;
    overflow: hidden;
    border-radius: var(--radius, 4px);
  }
  .pills i::before,
  .pills i::after {
    content: '';
    position: absolute;
    inset: 0;
    background: var(--pill);
  }
  .pills i::before {
    opacity: var(--unfilled, 0.25);
  }
  .pills i::after {
    inset-inline: var(--unlit, 0%) calc(100% - var(--lit));
  }
  .gauge > * {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
  }
  .gauge i {
    inline-size: var(--thick);
    margin-inline-start: calc(var(--thick) / -2);
    background: var(--paint);
    --paint: currentColor;
    --thick: 2px;
  }
  .gauge .bar {
    margin: 0;
    block-size: 12px;
    --paint: var(--tone);
  }
  .foreground,
  .needle {
    z-index: 1;
  }
  .major {
    block-size: 16px;
  }
  .minor {
    block-size: 6px;
    opacity: 0.5;
  }
  .gauge .needle {
    block-size: 18px;
    border-radius: 2px;
    --thick: 4px;
  }
  .gauge .round,
  .gauge .triangle {
    block-size: 12px;
    --thick: 12px;
  }
  .gauge .round {
    border-radius: 50%;
  }
  .triangle {
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }
  .vertical .triangle {
    clip-path: polygon(0 0, 0 100%, 100% 50%);
  }
  .gauge .number {
    inset-block-start: 19px;
    display: flex;
    inline-size: 0;
    font: 500 11px/1 var(--lcards-font);
  }
  .number span {
    writing-mode: horizontal-tb;
    direction: ltr;
    white-space: nowrap;
  }
`;
