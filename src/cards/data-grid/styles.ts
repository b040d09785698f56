import { css } from 'lit';

export const gridStyles = css`
  .panel {
    flex: 1 1 auto;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    min-height: 0;
    padding: 8px;
    overflow: auto;
    scrollbar-width: thin;
    border-radius: 12px;
    background: #000;
    font-family: var(--lcards-font);
    font-weight: 400;
    line-height: 1.25;
    --cell-color: var(--lcards-blue-light);
    --cell-size: 24px;
  }
  .panel.decorative {
    overflow: hidden;
  }
  .panel.bare {
    border-radius: 0;
  }
  .grid {
    flex: 1 0 auto;
    display: grid;
    gap: 8px;
  }
  .grid-row {
    display: contents;
    color: var(--cell-color);
  }
  .grid-cell {
    display: flex;
    flex-direction: column;
    justify-content: center;
    box-sizing: border-box;
    min-width: 0;
    padding: 4px;
    border: 0 solid;
    color: var(--cell-color);
    font-size: var(--cell-size);
    text-align: right;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .fitted .grid-cell {
    font-size: min(var(--cell-size), var(--largest-font));
  }
  [cascading] > .grid-cell {
    color: inherit;
  }
  .grid-cell > span {
    overflow: hidden;
    text-overflow: inherit;
  }
  [role='button'] {
    cursor: pointer;
  }
  [role='button']:focus-visible {
    outline: 2px solid var(--cell-color);
    outline-offset: 2px;
  }
  .note {
    color: var(--cell-color);
    font-size: 18px;
  }
`;
