import { css } from 'lit';

export const menuStyles = css`
  .menu {
    display: grid;
    flex: auto;
    min-height: 0;
    align-content: start;
  }
  .note {
    padding: 4px min(22px, 6%);
    color: var(--primary-text-color);
    font: 500 16px/1.25 var(--lcards-font);
    text-align: end;
    overflow-wrap: anywhere;
    text-transform: uppercase;
  }
`;
