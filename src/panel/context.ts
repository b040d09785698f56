import { html, type TemplateResult } from 'lit';
import type { Reads } from '../hass/reads.js';

/** What the panel hands the tab that is showing. */
export interface Context {
  /** The tab is drawn again when something read through this changes. */
  reads: Reads;
  isAdmin: boolean;
  hasCompanion: boolean;
  /** Does something the user asked for, shows why if it fails, and draws again. */
  run(task: () => unknown): void;
}

export interface Tab {
  /** The last part of the panel's address. */
  path: string;
  label(): string;
  /** Runs when the tab is shown, and when the companion comes or goes. */
  load?(context: Context): unknown;
  render(context: Context): unknown;
}

export const section = (title: string, content: unknown): TemplateResult =>
  html`
  <section>
    <h2><span>${title}</span></h2>
    ${content}
  </section>
`;

/** A label with a line of explanation, and its controls. */
export const row = (label: unknown, detail: unknown, controls: unknown): TemplateResult =>
  html`
  <div class="row">
    <div class="what"><b>${label}</b><small>${detail}</small></div>
    <div class="controls">${controls}</div>
  </div>
`;

/** A bar of buttons, of which the one for `current` is lit. */
export const choice = <T>(
  label: string,
  options: [value: T, text: string][],
  current: T,
  choose: (value: T) => void,
): TemplateResult =>
  html`<div class="choice" role="group" aria-label=${label}>${options.map(
    ([value, text]) =>
      html`
        <button aria-pressed=${value === current} @click=${() => choose(value)}>${text}</button>
      `,
  )}</div>`;

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
