import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { deepEqual, getPath, type Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import type { FormContext } from '../form/context.js';
import { requireHaElement } from '../form/ha-elements.js';
import type { Slot } from '../form/slot.js';
import { button } from '../form/widgets.js';

interface CardEditorElement extends HTMLElement {
  toggleMode(): void;
}

/** Left to bubble, the child's config would replace ours, and its mode would be the dialog's. */
const stopPropagation = (event: Event): void => event.stopPropagation();

/** Another card: HA's picker until one is chosen, then that card's own editor. */
export function childCardInput(context: FormContext, slot: Slot): unknown {
  const { hass, memory, lovelace = { views: [] } } = context;
  const value = slot.get();
  const changed = (event: CustomEvent<{ config?: Dict }>): void => {
    stopPropagation(event);
    const { config } = event.detail;
    // HA's editor also reports a config it was merely given.
    if (config && !deepEqual(config, slot.get())) slot.set(config);
  };
  const isPicking = memory.recall(
    slot.path,
    'picking',
    () => typeof getPath(value, ['type']) !== 'string',
  );
  const pick = (picking: boolean): void => memory.keep(slot.path, 'picking', picking);
  if (isPicking || value === undefined) {
    void requireHaElement('hui-card-picker');
    const picked = (event: CustomEvent): void => {
      changed(event);
      pick(false);
    };
    const back =
      value === undefined ? '' : button('mdi:undo', t('editor.keep_card'), () => pick(false));
    return html`
      ${back}
      <hui-card-picker
        .hass=${hass}
        .lovelace=${lovelace}
        @config-changed=${picked}
      ></hui-card-picker>
    `;
  }
  void requireHaElement('hui-card-element-editor');
  const toggle = (event: Event): void => {
    const editor = (event.currentTarget as Element).parentElement?.nextElementSibling;
    (editor as CardEditorElement).toggleMode();
  };
  // HA's code editor reads its value once, so another card needs another element.
  const identity = memory.recall(slot.path, 'card', () => ({}));
  return html`
    <div class="buttons">
      ${button('mdi:swap-horizontal', t('editor.change_card'), () => pick(true))}
      ${button('mdi:code-braces', t('editor.toggle_code'), toggle)}
    </div>
    ${keyed(
      identity,
      html`
        <hui-card-element-editor
          .hass=${hass}
          .lovelace=${lovelace}
          .showVisibilityTab=${true}
          .value=${value}
          @config-changed=${changed}
          @GUImode-changed=${stopPropagation}
        ></hui-card-element-editor>
      `,
    )}
  `;
}
