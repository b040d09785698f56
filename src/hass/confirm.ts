import type { ActionConfig } from '../config/action-fields.js';
import { isDict, toList } from '../core/objects.js';
import { fireEvent } from './events.js';
import type { HomeAssistant } from './types.js';

const isExempt = (exemptions: unknown, hass: HomeAssistant): boolean =>
  toList(exemptions).some((each) => isDict(each) && each.user === hass.user?.id);

export function needsConfirmation({ confirmation }: ActionConfig, hass: HomeAssistant): boolean {
  return !!confirmation && !(isDict(confirmation) && isExempt(confirmation.exemptions, hass));
}

function defaultQuestion(action: ActionConfig, hass: HomeAssistant): string {
  const [first] = action.actions ?? [action];
  const name = first?.perform_action ?? first?.service ?? first?.action ?? '';
  return (
    hass.localize('ui.panel.lovelace.cards.actions.action_confirmation', { action: name }) ||
    `Run "${name}"?`
  );
}

let abandonEarlier: (() => void) | undefined;

/**
 * Asks through HA's own dialog. `hass-action` gives no answer, so the question guards an event
 * that only we listen for: hearing it is the one way to a yes.
 */
export function confirm(
  from: HTMLElement,
  action: ActionConfig,
  hass: HomeAssistant,
): Promise<boolean> {
  const { confirmation } = action;
  const given = isDict(confirmation)
    ? confirmation
    : typeof confirmation === 'string'
      ? { text: confirmation }
      : {};
  const guarded = {
    action: 'fire-dom-event',
    confirmation: { ...given, text: given.text || defaultQuestion(action, hass) },
  };
  abandonEarlier?.();
  return new Promise((resolve) => {
    const listening = new AbortController();
    const finish = (answer: boolean): void => {
      listening.abort();
      resolve(answer);
    };
    const listen = (type: string, listener: (detail: unknown) => void): void =>
      window.addEventListener(type, (event) => listener((event as CustomEvent).detail), {
        signal: listening.signal,
      });
    listen('ll-custom', (detail) => detail === guarded && finish(true));
    listen('dialog-closed', (detail) => {
      // A yes arrives in a microtask of the same task.
      if (isDict(detail) && detail.dialog === 'dialog-box') setTimeout(() => finish(false));
    });
    abandonEarlier = () => finish(false);
    fireEvent(from, 'hass-action', { config: { tap_action: guarded }, action: 'tap' });
  });
}
