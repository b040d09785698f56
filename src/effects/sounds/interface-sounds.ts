import { playEcho } from './index.js';

/** Gives sounds to HA's own cards, pages and dialogs. */
export function startInterfaceSounds(): void {
  const on = (type: string, listener: (event: CustomEvent<{ action?: string }>) => void): void =>
    addEventListener(type, listener as EventListener, { capture: true });

  let path = location.pathname;
  on('location-changed', () => {
    if (path !== location.pathname) playEcho('nav_page');
    path = location.pathname;
  });
  on('hass-more-info', () => playEcho('more_info_open'));
  on('show-dialog', () => playEcho('dialog_open'));
  on('dialog-closed', () => playEcho('dialog_close'));
  on('hass-action', (event) => {
    const { action } = event.detail;
    // Our own cards have their `sounds` option to go by.
    const isOurs = (event.composedPath()[0] as Element).localName?.startsWith('lcards-');
    if (!isOurs && (action === 'tap' || action === 'hold' || action === 'double_tap')) {
      playEcho(action);
    }
  });
}
