import { css } from 'lit';

export const tabStyles = css`
  .settings-link {
    justify-content: flex-end;
  }
  .bar {
    display: flex;
    align-items: center;
    border-bottom: 1px solid var(--line);
  }
  .bar > .icon {
    width: 40px;
  }
  .bar > [aria-expanded='true'] {
    color: var(--accent);
    background: var(--fill);
  }
  [role='tablist'] {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    min-width: 0;
  }
  .main-tabs button {
    flex: auto;
    justify-content: center;
    min-height: 44px;
    padding: 0 6px;
    color: var(--muted);
    font-weight: 500;
  }
  .main-tabs [aria-selected='true'] {
    color: inherit;
    box-shadow: inset 0 -3px var(--accent);
  }
  .tool-tabs {
    gap: 6px;
    margin-top: 12px;
  }
  .tool-tabs button {
    min-height: 32px;
    padding: 0 12px;
    border: 1px solid var(--line);
    border-radius: 16px;
    font-size: 13px;
  }
  .tool-tabs [aria-selected='true'] {
    color: var(--card-background-color, #fff);
    background: var(--primary-text-color, #000);
  }
  #panel {
    margin: 16px 0 12px;
  }

  /* Held at the lower edge of the view, problems are seen at once and never push the form down. */
  .problems {
    position: sticky;
    bottom: 0;
    z-index: 2;
    max-height: 22vh;
    padding-bottom: 4px;
    overflow-y: auto;
    background: var(--card-background-color, #fff);
  }

  .yaml {
    --code-mirror-max-height: 45vh;
  }

  .entry {
    display: grid;
    gap: 4px;
    padding: 10px 12px;
    border: 1px solid var(--line);
    border-radius: 12px;
    overflow-wrap: anywhere;
  }
  .entry header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    font-weight: 500;
  }
  .entry ul {
    margin: 0;
    padding-inline-start: 0;
    list-style: none;
  }
  .entry li ul {
    padding-inline-start: 20px;
  }
  .entry .notice {
    margin: 0;
  }
  .tag {
    flex: none;
    max-width: 50%;
    padding: 1px 8px;
    border: 1px solid var(--line);
    border-radius: 10px;
    font-size: 12px;
    font-weight: 400;
  }
  .tag.success {
    border-color: var(--success-color, #43a047);
    background: #43a04733;
  }
  .block {
    padding: 8px 12px;
    border-radius: 8px;
    background: var(--fill);
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 6px 4px;
    border-top: 1px solid var(--line);
    font-size: 13px;
    text-align: start;
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  th {
    font-weight: 400;
  }
  thead th {
    border: 0;
    color: var(--muted);
    font-weight: 500;
  }
  .swatches {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    gap: 2px;
  }
  .swatches button {
    min-height: 40px;
    padding: 4px;
    border-radius: 8px;
    font-size: 13px;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .swatches button:hover {
    background: var(--fill);
  }
  .swatches small {
    display: block;
    margin: 0;
  }
  .sticky {
    position: sticky;
    bottom: 0;
    background: var(--card-background-color);
  }
`;
