export function fire(target: EventTarget, type: string, detail: unknown = {}): void {
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** Shows HA's toast. `from` must be inside `<home-assistant>`. */
export function toast(from: EventTarget, message: string): void {
  fire(from, 'hass-notification', { message });
}
