import { css } from 'lit';

export const trackStyles = css`
  .track[role='slider'] {
    cursor: pointer;
    touch-action: pan-y;
  }
  .track.vertical[role='slider'] {
    touch-action: pan-x;
  }
  .track:focus-visible {
    outline: 2px solid var(--primary-text-color, #fff);
    outline-offset: 2px;
  }
`;
