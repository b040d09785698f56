import { css } from 'lit';

export const trackStyles = css`
  [role='slider'] {
    cursor: pointer;
    touch-action: pan-y;
  }
  .vertical[role='slider'] {
    touch-action: pan-x;
  }
  .band-end {
    position: absolute;
    inset: 0;
  }
  [role='slider']:focus-visible {
    outline: 2px solid var(--primary-text-color, #fff);
    outline-offset: 2px;
  }
`;
