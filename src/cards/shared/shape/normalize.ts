import { inFullForm } from '../../../config/action-fields.js';
import { merge } from '../../../config/merge.js';
import { isTemplate } from '../../../config/template-syntax.js';
import {
  getPath,
  isDict,
  mapValues,
  withPath,
  type Dict,
  type Path,
} from '../../../core/objects.js';
import { textsField } from './text-fields.js';

/** Older and shorter spellings, and where each belongs. */
const MOVES: [from: Path, to: Path][] = (
  [
    ['label', 'text.label.content'],
    ['name', 'text.name.content'],
    ['style.text', 'text'],
    ['style.icon', 'icon_style'],
    ['style.color', 'text.default.color'],
    ['style.background', 'style.card.color.background'],
    ['style.border_color', 'style.border.color'],
    ['style.border_width', 'style.border.width'],
    ['icon_style.area_size', 'icon_area_size'],
  ] as const
).map(([from, to]) => [from.split('.'), to.split('.')]);

const isPlainText = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'number';

/** `text: Hello` is the label, and `label: Hello` under `text` is its content. */
function withTextsInFull(config: Dict): Dict {
  const { text } = config;
  if (isPlainText(text)) return { ...config, text: { label: { content: text } } };
  if (!isDict(text) || !Object.values(text).some(isPlainText)) return config;
  const inFull = (field: unknown, name: string): unknown =>
    isPlainText(field) && name !== 'template' ? { content: field } : field;
  return { ...config, text: mapValues(text, inFull) };
}

/** Other button cards take `confirmation` at the top. Passing over it would leave a tap unguarded. */
function withGuardedTap({ confirmation, ...config }: Dict): Dict {
  if (!confirmation) return config;
  const tap = config.tap_action ?? {};
  const inFull = inFullForm(isTemplate(tap) ? [tap] : tap) as Dict;
  return { ...config, tap_action: { confirmation, ...inFull } };
}

export function normalizeShape(written: Dict): Dict {
  let config: unknown = withTextsInFull(withGuardedTap(written));
  for (const [from, to] of MOVES) {
    const value = getPath(config, from);
    // A name that is made of parts is composed when the card is drawn.
    if (value == null || (from[0] === 'name' && typeof value === 'object')) continue;
    const merged = merge(
      value,
      getPath(config, to) ?? undefined,
      to.length === 1 && to[0] === 'text' ? textsField : undefined,
    );
    config = withPath(withPath(config, from, undefined), to, merged);
  }
  return config as Dict;
}
