import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { errorMessage, logIfBug, warnOnce } from '../../core/log.js';
import type { CardConfig, HomeAssistant } from '../../hass/types.js';
import type { Caption, FormContext } from '../form/context.js';
import type { Slot } from '../form/slot.js';
import { choiceLabel } from '../option-words.js';
import { parsedValue } from './forms.js';

interface CardElement extends HTMLElement {
  hass?: HomeAssistant;
  takesPatches: boolean;
  setConfig(config: CardConfig): void;
}

function createSample(config: CardConfig, hass: HomeAssistant): HTMLElement {
  const card = document.createElement(config.type.replace('custom:', '')) as CardElement;
  try {
    card.takesPatches = false;
    card.setConfig(config);
    card.hass = hass;
  } catch (error) {
    logIfBug(card.localName, error);
    warnOnce(`A preset has no picture: ${errorMessage(error)}`);
  }
  return card;
}

/** An input that offers each choice as the card that `sample` describes for it. */
export const pictures =
  (choices: readonly string[], sample: (choice: string) => CardConfig) =>
  (context: FormContext, slot: Slot, { label }: Caption): unknown => {
    const below = context.card?.inherited(slot.path) ?? slot.field?.default;
    const chosen = (slot.field && parsedValue(slot.field, slot.get())) ?? below;
    const picture = (choice: string): unknown => {
      const card = context.memory.recall(['#pictures', ...slot.path], choice, () =>
        createSample(sample(choice), context.hass),
      );
      return html`
        <label class="picture">
          <input
            type="radio"
            name=${slot.path.join('.')}
            value=${choice}
            .checked=${live(choice === chosen)}
            ?disabled=${context.disabled}
            @change=${() => slot.set(choice === below ? undefined : choice)}
          />
          <span>
            <span class="sample" inert aria-hidden="true">${card}</span>
            ${choiceLabel(context, slot.path, choice)}
          </span>
        </label>
      `;
    };
    return html`
      <p class="label">${label}</p>
      <div class="pictures" role="radiogroup" aria-label=${label}>${choices.map(picture)}</div>
    `;
  };
