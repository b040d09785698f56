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
    max-width: calc(100% - var(--curve));
    line-height: var(--bar-height);
  }
  .header .top.at-center,
  .footer .bottom.at-center {
    max-width: calc(100% - 2 * var(--curve));
  }
  .left.header .top:not(.at-center),
  .left.footer .bottom:not(.at-center) {
    margin-left: var(--curve);
  }
  .right.header .top:not(.at-center),
  .right.footer .bottom:not(.at-center) {
    margin-right: var(--curve);
  }
  .header .bottom,
  .footer .top {
    padding-block: 3px;
  }
`;
