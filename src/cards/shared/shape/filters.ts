import type { Infer } from '../../../config/field.js';
import { anything, choice, list, object } from '../../../config/schema.js';
import { memoizeWeak } from '../../../core/memo.js';
import { isDict, own } from '../../../core/objects.js';
import { resolveColor } from '../../../theme/color.js';
import { cssLength, isSafeCss } from '../../../theme/css.js';

const CSS_FILTERS = [
  'blur',
  'brightness',
  'contrast',
  'saturate',
  'hue-rotate',
  'grayscale',
  'sepia',
  'invert',
  'opacity',
  'drop-shadow',
];
const SVG_FILTERS = [
  'feGaussianBlur',
  'feColorMatrix',
  'feOffset',
  'feBlend',
  'feComposite',
  'feMorphology',
  'feTurbulence',
  'feDisplacementMap',
];
const UNITS = { blur: 'px', 'hue-rotate': 'deg' };
const FILTER_ID = 'lcards-filter';

const filter = object({
  type: choice([...CSS_FILTERS, ...SVG_FILTERS], {
    required: true,
    doc: 'A CSS filter or an SVG filter primitive.',
  }),
  value: anything({ doc: "Its amount, or a map of a shadow's or a primitive's settings." }),
  mode: choice(['css', 'svg'], { hidden: true }),
});
type Filter = Infer<typeof filter>;

export const filtersField = list(filter, { doc: 'Filters over the whole card, in order.' });

const isSvg = ({ type }: Filter): boolean => SVG_FILTERS.includes(type);

function cssAmount({ type, value }: Filter): string {
  if (!isDict(value))
    return `${(value as string | number | undefined) ?? ''}${typeof value === 'number' ? (own(UNITS, type) ?? '') : ''}`;
  const lengths = [value.x, value.y, value.blur].map((each) => cssLength((each ?? 0) as number));
  return [...lengths, resolveColor(value.color as string)].join(' ');
}

/** The `filter` declaration, with its semicolon. */
export function filterStyle(filters: Filter[] | undefined): string {
  if (!filters?.length) return '';
  const functions = filters
    .filter((each) => !isSvg(each))
    .map((each) => `${each.type}(${cssAmount(each)})`);
  return `filter:${functions.filter(isSafeCss).join(' ')}${filters.some(isSvg) ? ` url(#${FILTER_ID})` : ''};`;
}

const createSvg = (tag: string): SVGElement =>
  document.createElementNS('http://www.w3.org/2000/svg', tag);

/** The SVG that `filterStyle` refers to, if it needs one. */
export const filterDefinition = memoizeWeak((filters: Filter[]): SVGElement | undefined => {
  const primitives = filters.filter(isSvg).map(({ type, value }, at, all) => {
    const primitive = createSvg(type);
    // Noise is a map to move the card by, not a picture to move.
    const afterNoise =
      all[at - 1]?.type === 'feTurbulence' && /Displacement|Blend|Composite/.test(type);
    const inputs = afterNoise
      ? { in: 'SourceGraphic' }
      : /Blend|Composite/.test(type) && { in2: 'SourceGraphic' };
    for (const [name, setting] of Object.entries({ ...inputs, ...(isDict(value) && value) })) {
      if (/^(?!on|style|href)[a-z]\w*$/i.test(name)) primitive.setAttribute(name, String(setting));
    }
    return primitive;
  });
  if (!primitives.length) return undefined;
  const svg = createSvg('svg');
  svg.setAttribute('style', 'position:absolute;width:0;height:0');
  Object.assign(svg.appendChild(createSvg('filter')), { id: FILTER_ID }).append(...primitives);
  return svg;
});
