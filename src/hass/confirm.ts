import type { ActionConfig } from '../config/action-fields.js';
import { isDict, own, toList, type Dict } from '../core/objects.js';
import { t } from '../i18n/index.js';
import { fireEvent } from './events.js';
import type { HomeAssistant } from './types.js';

const isExempt = (exemptions: unknown, hass: HomeAssistant): boolean =>
  toList(exemptions).some((each) => isDict(each) && each.user === hass.user?.id);

export function needsConfirmation({ confirmation }: ActionConfig, hass: HomeAssistant): boolean {
  return !!confirmation && !(isDict(confirmation) && isExempt(confirmation.exemptions, hass));
}

/** An HA action as HA's own question names it, such as "Lock: Unlock". */
async function serviceName(name: string, hass: HomeAssistant): Promise<string> {
  const [domain = '', service = ''] = name.split('.');
  const known = own(own(hass.services, domain), service);
  if (!known || !hass.loadBackendTranslation) return name;
  await hass.loadBackendTranslation('title');
  const localize = await hass.loadBackendTranslation('services');
  const { description_placeholders: values } = known as { description_placeholders?: Dict };
  const title = localize(`component.${domain}.title`) || domain;
  const action = localize(`component.${domain}.services.${service}.name`, values);
  return `${title}: ${action || known.name || service}`;
}

async function defaultQuestion(action: ActionConfig, hass: HomeAssistant): Promise<string> {
  const steps = [action, ...(action.actions ?? [])];
  const first = steps.find((step) => step.action ?? step.perform_action ?? step.service);
  const service = first?.perform_action ?? first?.service;
  const kind = first?.action ?? '';
  const name = service
    ? await serviceName(service, hass).catch(() => service)
    : hass.localize(`ui.panel.lovelace.editor.action-editor.actions.${kind}`) || kind;
  return t('cards.action.confirm', { action: name });
}

let abandonEarlier: (() => void) | undefined;

/**
 * Asks through HA's own dialog. `hass-action` gives no answer, so the question guards an event
 * that only we listen for: hearing it is the one way to a yes.
 */
export async function confirm(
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
    confirmation: { ...given, text: given.text || (await defaultQuestion(action, hass)) },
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
