import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { HassEntity } from '../../../src/hass/types.js';
import { home } from '../../../test/support/frontend/index.js';

const PAIRS = [
  ['on', 'off'],
  ['open', 'closed'],
  ['locked', 'unlocked'],
];

const known = new Map<string, string[] | undefined>();

/** The states to choose from, remembered so that `unavailable` is not a dead end. */
function choices({ entity_id, state, attributes }: HassEntity): string[] | undefined {
  const found: string[] | undefined =
    attributes.options ??
    attributes.hvac_modes ??
    known.get(entity_id) ??
    PAIRS.find((pair) => pair.includes(state));
  known.set(entity_id, found);
  return found && [...new Set([...found, state, 'unavailable'])];
}

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

export function entityControl(entity: HassEntity): TemplateResult {
  const { entity_id, state } = entity;
  const set = (event: Event): void => home.setState(entity_id, valueOf(event));
  const options = choices(entity)?.map(
    (choice) =>
      html`<option .selected=${live(choice === state)} .value=${choice}>${choice}</option>`,
  );
  return html`<label>
    <span>${entity_id}</span>
    ${options ? html`<select @change=${set}>${options}</select>` : html`<input .value=${live(state)} @input=${set} />`}
  </label>`;
}
