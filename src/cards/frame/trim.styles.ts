import { css } from 'lit';

/** Trim is dim, thin and without words, so that nobody takes it for a control or a reading. */
export const trimStyles = css`
  .hole {
    position: absolute;
    color: var(--frame-c5);
    opacity: 0.6;
    pointer-events: none;
  }
  .hole svg {
    position: absolute;
    width: 100%;
    height: 100%;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
  }
  .hole .rows {
    opacity: 0.45;
  }
  .second {
    stroke: var(--frame-c2);
  }
  .stars {
    stroke: var(--frame-text);
  }
  .sun {
    stroke: var(--frame-c4);
  }
  .brackets > i,
  .brackets::before,
  .brackets::after {
    content: '';
    position: absolute;
    box-sizing: border-box;
  }
  .brackets::before,
  .brackets::after {
    inset: 8px auto 0 0;
    width: 48px;
    border: solid;
    border-width: 4px 0 4px 10px;
    border-radius: 24px 0 0 24px;
  }
  .brackets::after {
    inset: 8px 0 0 auto;
    transform: scaleX(-1);
  }
  .brackets > i {
    inset: 20px 22px 12px;
    background:
      linear-gradient(90deg, currentColor 1px, transparent 0) center / 40px 40px,
      linear-gradient(currentColor 1px, transparent 0) center / 40px 40px;
    opacity: 0.3;
  }
  @media (forced-colors: active) {
    .trim {
      display: none;
    }
  }
`;
