import { css } from 'lit';

export const picardStyles = css`
  .picard,
  .picard > *,
  .cap::before,
  .track.in-picard,
  .in-picard > * {
    position: absolute;
    inset: 0;
    box-sizing: border-box;
  }
  /* A cap is an elbow: a box with a hole, whose shadow is what shows. */
  .cap {
    overflow: hidden;
  }
  .cap::before {
    content: '';
    inset: -2px;
    box-shadow: 0 0 0 999px;
  }
  .cap.near {
    right: 52%;
    border-top-right-radius: 16px;
    color: var(--near);
  }
  .cap.near::before {
    right: 17%;
    border-top-right-radius: 8px;
  }
  .cap.far {
    left: 50%;
    border-top-left-radius: 12px;
    color: var(--far);
  }
  .cap.far::before {
    left: 9%;
    border-top-left-radius: 6px;
  }
  .cap.upper {
    bottom: 89.2%;
  }
  .cap.upper::before {
    top: 25%;
  }
  .cap.lower {
    top: 86.7%;
    transform: scaleY(-1);
  }
  .cap.lower::before {
    top: 39%;
  }
  .picard .range-frame {
    inset: 12% 52% 14.5% 39.8%;
    background: var(--frame);
  }
  .picard .hollow {
    margin-block: -3px;
    border: 3px solid var(--frame);
    border-left: none;
    background: none;
  }
  .picard .spine {
    inset: 12% 45.5% 14.5% 50%;
    background: var(--spine);
  }
  .picard .lamps {
    inset: 4.7% 72% 91.3% 0;
    display: flex;
    gap: 9%;
  }
  .lamps i {
    flex: 1;
    border-radius: 3px;
    background: var(--lamp);
    animation: lamp var(--round) infinite;
  }
  .lamps i:nth-child(2) {
    animation-delay: calc(var(--round) / 3);
  }
  .lamps i:nth-child(3) {
    animation-delay: calc(var(--round) / 1.5);
  }
  @keyframes lamp {
    50% {
      opacity: 0.3;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .lamps i {
      animation: none;
    }
  }
  /* The strips at both sides are left for scrolling the page. */
  .track.in-picard {
    inset: 12% 12.5% 14.5%;
  }
  .in-picard .value-column {
    inset: 0 73% 0 20%;
  }
  .in-picard .range-column {
    inset: 0 calc(52.7% + 5px) 0 36.4%;
  }
  .in-picard .scale-column {
    left: 56%;
  }
  .in-picard .apart {
    left: 59%;
  }
`;

export const ringStyles = css`
  .ring,
  .ring .band-end {
    pointer-events: none;
  }
  .ring svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: visible;
    fill: currentColor;
  }
  .ring path {
    fill: none;
  }
  .ring:not(.flat) .arc {
    stroke-linecap: round;
  }
  .ring .ticks {
    stroke: currentColor;
  }
  .ring text {
    font-family: var(--lcards-font);
    font-weight: 500;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .reach {
    pointer-events: stroke;
  }
  /* A swipe up or down on the band scrolls the page. From the handle, it turns the dial. */
  .handle {
    position: absolute;
    display: grid;
    place-content: center;
    width: 44px;
    height: 44px;
    margin: -22px;
    border-radius: 50%;
    pointer-events: auto;
    touch-action: none;
  }
  .handle::before {
    content: '';
    width: calc(var(--band) * 0.6);
    height: calc(var(--band) * 0.6);
    border-radius: 99px;
    background: var(--primary-text-color);
    box-shadow: 0 0 0 2px var(--primary-background-color);
  }
  .flat .handle::before {
    width: 5px;
    height: calc(var(--band) + 6px);
  }
  .ring:not(.ringed):focus-visible,
  .ring:not(.ringed) :focus-visible {
    outline: none;
  }
  :focus-visible > .handle {
    box-shadow: inset 0 0 0 2px var(--primary-text-color);
  }
`;
