import type { Color } from '../../config/shared-fields.js';
import { isDict } from '../../core/objects.js';
import { inkOn, resolveColor, type Subject } from '../../theme/color.js';
import { cssLength, cssSides, styleText } from '../../theme/css.js';
import type { CellStyle } from './schema.js';

const UNITLESS =
  /^(opacity|font-weight|line-height|z-index|flex(-grow|-shrink)?|order|grid-(row|column).*)$/;

/** The style sheet reads colour and size from variables, so that a cascade or a narrow card can overrule them. */
const RENAMED = new Map([
  ['color', '--cell-color'],
  ['font-size', '--cell-size'],
  ['align', 'text-align'],
]);

export const HEADER_STYLE = {
  font_size: 16,
  font_weight: '700',
  text_transform: 'uppercase',
  color: 'var(--lcards-moonlight)',
  background: '#1a1a1a',
  padding: '12px 8px',
  border_bottom_width: 2,
};

function cssValue(property: string, value: unknown, subject: Subject): string | undefined {
  if (/^background$|color$/.test(property)) return resolveColor(value as Color, subject);
  if (property === 'padding' && isDict(value)) return cssSides(value);
  if (typeof value !== 'number' && typeof value !== 'string') return undefined;
  return UNITLESS.test(property) ? String(value) : cssLength(value);
}

/** The `style` attribute of a cell. Later layers win. */
export function cellStyle(layers: (CellStyle | null | undefined)[], subject: Subject): string {
  const declarations = new Map<string, string | undefined>();
  for (const layer of layers) {
    for (const [key, written] of Object.entries(isDict(layer) ? layer : {})) {
      const property = key.replace(/_/g, '-');
      const value = cssValue(property, written, subject);
      if (value === undefined) continue;
      const name = RENAMED.get(property) ?? property;
      // A shorthand overrides only what stands before it.
      declarations.delete(name);
      declarations.set(name, value);
    }
  }
  if (!declarations.has('--cell-color'))
    declarations.set('--cell-color', inkOn(declarations.get('background')));
  return styleText(Object.fromEntries(declarations));
}
