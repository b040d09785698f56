import { html } from 'lit';

export const MAX_ENTRIES = 200;

export const printed = (value: unknown): string =>
  (typeof value === 'string' && value ? value : (JSON.stringify(value) ?? '—')).slice(0, 500);

export const tag = (text: string, isGood = false): unknown =>
  html`<span class="tag ${isGood ? 'success' : ''}">${text}</span>`;

/** One thing in a tab's list: its name, a tag, and the details. */
export const entry = (name: unknown, badge: unknown, details: unknown): unknown => html`
  <div class="entry">
    <header>
      <span>${name}</span>
      ${badge}
    </header>
    ${details}
  </div>
`;
