import { css } from 'lit';

export const presetStyles = css`
  :host(.element) {
    width: max-content;
    min-width: 56px;
  }
  .preset {
    display: flex;
  }
  .preset.layered {
    overflow: hidden;
    overflow: clip;
  }
  /* A flat button's text is sure to fit, so it need not be measured first. */
  .preset:not(.layered) {
    min-height: 0;
  }
  .preset:not(.layered) > * {
    border-radius: inherit;
  }
  .icon-left > .icon,
  .icon-right > .texts {
    border-top-right-radius: 0 !important;
    border-bottom-right-radius: 0 !important;
  }
  .icon-left > .texts,
  .icon-right > .icon {
    border-top-left-radius: 0 !important;
    border-bottom-left-radius: 0 !important;
  }
  .preset .texts {
    flex: 1;
    min-height: 0;
    padding: var(--inset);
  }
  .preset[data-fit] > .texts {
    padding-right: var(--fit-right);
    padding-left: var(--fit-left);
  }
  .preset[data-fit='squeezed']:is(.icon-left, .icon-right) > .icon {
    width: var(--fit-icon);
  }
  .preset[data-fit='no-icon'] > .icon {
    display: none;
  }
  .preset[data-fit='no-icon'] > .texts {
    border-radius: inherit !important;
  }
  /* The state's box is of a fixed size, so a new state lays out nothing else. */
  .two-rows > .texts {
    position: relative;
  }
  :host(:not(.element)) .two-rows > .texts > .text.top:not(.snug) {
    position: absolute;
    inset: 0 0 auto;
    width: 100%;
    height: 28px;
    padding: inherit;
    contain: size layout;
  }
  .two-rows > .texts > .bottom {
    margin-top: auto;
  }
  .preset.scaling .texts {
    padding-block: 0;
  }
  .anchored > .texts {
    position: relative;
  }
  /* The background effect is the first of them. It shows around a round end, and through a clear fill. */
  .preset.effects-behind {
    overflow: visible;
  }
  .effects-behind > * {
    border-radius: inherit;
  }
  .effects-behind > .texts + lcards-effects {
    z-index: -1;
    border-radius: 0;
  }
  .icon-top > .icon,
  .icon-bottom > .texts {
    border-bottom-right-radius: 0 !important;
    border-bottom-left-radius: 0 !important;
  }
  .icon-top > .texts,
  .icon-bottom > .icon {
    border-top-right-radius: 0 !important;
    border-top-left-radius: 0 !important;
  }
  /* A bar label: the fill is on both sides of the words, and not behind them. */
  .preset.gapped .texts {
    flex-direction: row;
    padding: 0;
    background: none !important;
  }
  .gapped .texts > * {
    flex: 0 1 auto;
    margin-block: auto;
    min-width: 0;
    padding: 0 8px;
  }
  .gapped .row {
    display: flex;
    gap: 8px;
  }
  .gapped .row > .text {
    flex: 0 1 auto;
  }
  .gapped .texts::before,
  .gapped .texts::after {
    content: '';
    flex: 1 0 24px;
    background: var(--fill);
  }
  .gap-left .texts::before,
  .gap-right .texts::after {
    flex-grow: 0;
  }
  .icon {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    box-sizing: border-box;
    line-height: 0;
  }
  /* A new icon may be a new element, which must not take a press away with it. */
  .icon ha-icon,
  .icon svg {
    display: flex;
    pointer-events: none;
  }
  .icon svg {
    flex: none;
    overflow: visible;
    width: var(--mdc-icon-size, 24px);
    height: var(--mdc-icon-size, 24px);
    fill: var(--icon-primary-color, currentColor);
  }
  .face .icon.fill {
    background-clip: padding-box !important;
  }
  .layered .icon {
    position: relative;
  }
  .layered .icon > * {
    z-index: 1;
  }
  .icon-left .icon,
  .icon-right .icon {
    width: var(--icon-area);
    max-width: 50%;
  }
  .icon-top .icon,
  .icon-bottom .icon {
    flex: 0 1 var(--icon-area);
    min-height: 24px;
  }
  .icon-left .icon {
    border-right: var(--divider);
  }
  .icon-right {
    flex-direction: row-reverse;
  }
  .icon-right .icon {
    border-left: var(--divider);
  }
  .icon-top {
    flex-direction: column;
  }
  .icon-top .icon {
    border-bottom: var(--divider);
  }
  .icon-bottom {
    flex-direction: column-reverse;
  }
  .icon-bottom .icon {
    border-top: var(--divider);
  }
  .icon-top .texts,
  .icon-bottom .texts {
    flex: 1 0 auto;
  }
  .face.icon-none .icon {
    position: absolute;
    inset: 0;
    background: none !important;
  }
`;

export const segmentStyles = css`
  /* After a resize, labels that have moved must not leave the page wider than the screen. */
  .drawing {
    overflow-x: clip;
  }
  .drawing > svg {
    position: relative;
    display: block;
    width: 100%;
    height: 100%;
  }
  .boxed > svg {
    position: absolute;
  }
  .drawing > .texts {
    position: absolute;
    inset: 0;
    padding: 3px 6px;
    pointer-events: none;
  }
  /* A segment's label is a point, which its content overflows evenly. */
  .words.label {
    position: absolute;
    inset: 0;
    align-items: center;
    width: 0;
    height: 0;
    white-space: pre;
    pointer-events: none;
  }
  .label ha-icon {
    line-height: 0;
  }
  [data-segment='filled'] {
    fill: var(--fill) !important;
  }
  [data-segment][role] {
    cursor: pointer;
    outline: none;
    pointer-events: all;
    touch-action: manipulation;
  }
  [data-segment]:focus-visible {
    stroke: var(--primary-text-color, #fff) !important;
    stroke-width: 2px !important;
    vector-effect: non-scaling-stroke;
  }
  @media (hover: hover) {
    [data-segment='filled'][role]:hover {
      fill: var(--hover, var(--fill)) !important;
    }
  }
  [data-segment='filled'][role]:active {
    fill: var(--pressed, var(--fill)) !important;
  }
  [data-segment][role]:active {
    fill-opacity: 0.75;
  }
`;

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
  .shield text {
    font-family: var(--lcards-font);
    font-weight: 500;
    text-transform: uppercase;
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
    66.7% {
      opacity: 0.4;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .bar {
      animation: none;
    }
  }
`;
