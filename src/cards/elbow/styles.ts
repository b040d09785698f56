import { css } from 'lit';

export const elbowStyles = css`
  .band,
  .band > lcards-effects {
    position: absolute;
    inset: 0;
    transform: var(--mirror);
  }
  .face {
    display: grid;
    overflow: hidden;
  }
  .face > .texts {
    padding: 0 10px;
  }
  .header .top,
  .footer .bottom {
    line-height: var(--bar-height);
  }
  .header .bottom,
  .footer .top {
    padding-block: 3px;
  }
`;
