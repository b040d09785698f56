import { css } from 'lit';

/** Trim is dim, thin and without words, so that nobody takes it for a control or a reading. */
export const trimStyles = css`
  .hole {
    position: absolute;
    color: var(--frame-c5);
    opacity: 0.4;
    pointer-events: none;
  }
  .hole > i,
  .hole::before,
  .hole::after {
    content: '';
    position: absolute;
    box-sizing: border-box;
  }
  .ruler > i {
    inset: auto 0 0;
    height: 22px;
    border-bottom: 4px solid;
    background:
      linear-gradient(90deg, currentColor 2px, transparent 0) center bottom / 60px 18px repeat-x,
      linear-gradient(90deg, currentColor 2px, transparent 0) center bottom / 12px 8px repeat-x;
  }
  .brackets::before,
  .brackets::after {
    inset: 8px auto 0 0;
    width: 44px;
    border: solid;
    border-width: 4px 0 4px 12px;
    border-radius: 24px 0 0 24px;
  }
  .brackets::after {
    inset: 8px 0 0 auto;
    transform: scaleX(-1);
  }
  .brackets > i {
    inset: 20px 24px 12px;
    background:
      linear-gradient(90deg, currentColor 1px, transparent 0) center / 32px 32px,
      linear-gradient(currentColor 1px, transparent 0) center / 32px 32px;
    opacity: 0.55;
  }
  @media (forced-colors: active) {
    .trim {
      display: none;
    }
  }
`;
