import { lcardsLog } from '../core/log.js';
import type { CardDescriptor } from './descriptor.js';

/** False, with a warning, if the tag is taken. */
export function defineElement(tag: string, element: CustomElementConstructor): boolean {
  const isFree = !customElements.get(tag);
  if (isFree) customElements.define(tag, element);
  else lcardsLog.warn(`Another resource has already defined ${tag}.`);
  return isFree;
}

/** Adds to one of the lists on `window` from which HA fills its pickers. */
function advertise(list: 'customCards' | 'customCardFeatures', entry: object): void {
  ((window as unknown as Record<string, object[] | undefined>)[list] ??= []).push(entry);
}

/** Defines a card's elements and lists it in HA's picker. */
export function registerCard(descriptor: CardDescriptor): void {
  const { role, definition, element, editor, parts = {}, picker } = descriptor;
  const { tag } = definition;
  for (const [name, part] of Object.entries(parts)) defineElement(name, part);
  if (editor) defineElement(`${tag}-editor`, editor);
  if (!defineElement(tag, element) || !picker) return;
  const isFeature = role === 'feature';
  advertise(isFeature ? 'customCardFeatures' : 'customCards', {
    type: tag,
    get name() {
      return picker.name();
    },
    get description() {
      return picker.description?.();
    },
    ...(isFeature ? { configurable: !!editor } : { preview: picker.preview ?? true }),
  });
}
