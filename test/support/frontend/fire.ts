/** Sends any event as HA's own elements do: it bubbles, and leaves shadow roots. */
export function fire(target: EventTarget, type: string, detail: unknown = {}): void {
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
