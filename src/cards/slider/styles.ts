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
  .clipped {
    overflow: hidden;
  }
  .clipped [role='slider']:focus-visible {
    outline-offset: -2px;
  }
  .block {
    position: absolute;
    inset: 0;
    background: var(--shown);
    --shown: var(--fill);
  }
  .block[data-side='right'] {
    left: auto;
  }
  .block[data-side='bottom'] {
    top: auto;
  }
  .curve {
    inset: auto;
    width: var(--radius);
    height: var(--radius);
    background: radial-gradient(
      circle at var(--center),
      transparent calc(var(--radius) - 0.5px),
      var(--shown) calc(var(--radius) + 0.5px)
    );
  }
  .tappable .block {
    cursor: pointer;
  }
  @media (hover: hover) {
    .face:hover .block {
      --shown: var(--hover, var(--fill));
    }
  }
  .face:active .block {
    --shown: var(--pressed, var(--fill));
  }
  .outline {
    position: absolute;
    inset: 0;
    overflow: hidden;
    pointer-events: none;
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
  .vertical .pills,
  .vertical .gauge {
    writing-mode: vertical-lr;
  }
  .backward .pills,
  .backward .gauge {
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
    opacity: var(--filled, 1);
  }
  .band,
  .bar,
  .lanes {
    position: absolute;
    inset: 0;
  }
  .lanes {
    display: flex;
    flex-direction: column;
  }
  .lane {
    position: relative;
    flex: none;
    block-size: 12px;
  }
  .tick,
  .needle {
    position: absolute;
    inset-block-start: 0;
    inline-size: var(--thick);
    margin-inline-start: calc(var(--thick) / -2);
    background: var(--paint);
    --paint: currentColor;
    --thick: 2px;
  }
  .tick {
    inset-inline-start: calc(var(--at) * 100%);
  }
  .foreground,
  .needle,
  .caption {
    z-index: 1;
  }
  .tick.major {
    block-size: 16px;
  }
  .tick.minor {
    block-size: 6px;
    opacity: 0.5;
  }
  .ruler .tick {
    margin-inline-start: calc(var(--thick) * var(--at) * -1);
  }
  .ruler .major {
    block-size: 100%;
  }
  .ruler .minor {
    block-size: 8px;
    opacity: 1;
    --thick: 1px;
  }
  .needle {
    block-size: var(--long);
    border-radius: 2px;
    box-shadow: 0 0 0 var(--rim) var(--rim-color);
    --thick: 4px;
    --long: 18px;
  }
  .needle.centered {
    margin-block-start: calc(var(--long) / -2);
  }
  .round,
  .triangle {
    --thick: 12px;
    --long: 12px;
  }
  .round {
    border-radius: 50%;
  }
  .round.centered {
    border-radius: 999px;
  }
  .triangle {
    background: none;
    box-shadow: none;
  }
  .triangle svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
    fill: var(--paint);
    stroke: var(--rim-color, none);
    stroke-width: var(--rim);
  }
  .triangle polygon {
    vector-effect: non-scaling-stroke;
  }
  .number,
  .caption {
    position: absolute;
    display: flex;
    inline-size: 0;
    font: 500 11px/1 var(--lcards-font);
  }
  .number {
    inset-block-start: calc(16px + var(--padding, 3px));
  }
  .ruler .number {
    inset-block: auto 3px;
    margin-inline-start: calc(-1px - var(--padding, 3px));
    font-size: 12px;
  }
  .caption {
    inset-block: 0;
    align-items: center;
    font-size: 12px;
  }
  /* The numbers have the far edge of the track, and the captions the near one. */
  .scaled .caption {
    align-items: flex-start;
  }
  .caption span {
    padding: 2px 4px;
    border-radius: 3px;
    background: var(--primary-background-color);
  }
  .number span,
  .caption span {
    writing-mode: horizontal-tb;
    direction: ltr;
    white-space: nowrap;
  }
`;
