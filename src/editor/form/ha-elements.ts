import { errorMessage, warnOnce } from '../../core/log.js';

interface HelperWindow {
  loadCardHelpers?(): Promise<{ createCardElement(config: object): unknown }>;
}
interface StackClass {
  getConfigElement?(): Promise<unknown>;
}

let loading: Promise<void> | undefined;

async function loadStackEditor(): Promise<void> {
  const helpers = await (window as HelperWindow).loadCardHelpers?.();
  if (!helpers) return;
  helpers.createCardElement({ type: 'vertical-stack', cards: [] });
  const tag = 'hui-vertical-stack-card';
  await customElements.whenDefined(tag);
  await (customElements.get(tag) as StackClass).getConfigElement?.();
}

/**
 * Has HA load its selectors, card picker or card editor, if `tag` is one it has not loaded yet.
 * They come with the editor of its stack card. Elements already drawn are upgraded in place.
 */
export function requireHaElement(tag: string): Promise<void> | undefined {
  if (customElements.get(tag)) return undefined;
  return (loading ??= loadStackEditor()
    .catch((error) => warnOnce(`Home Assistant's editors did not load: ${errorMessage(error)}`))
    .finally(() => (loading = undefined)));
}
