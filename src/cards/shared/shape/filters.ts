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

export const filtersField = list(filter, {
  invalid: 'fall-back',
  doc: 'Filters over the whole card, in order.',
});

const isSvg = ({ type }: Filter): boolean => SVG_FILTERS.includes(type);

function cssAmount({ type, value }: Filter): string {
  if (typeof value === 'number') return `${value}${own(UNITS, type) ?? ''}`;
  if (!isDict(value)) return String(value ?? '');
  const lengths = [value.x, value.y, value.blur].map((each) => cssLength((each ?? 0) as number));
  return [...lengths, resolveColor(value.color as string)].join(' ');
}

/** The `filter` declaration, with its semicolon. */
export function filterStyle(filters: Filter[] | undefined): string {
  if (!filters?.length) return '';
  const functions = filters
    .filter((each) => !isSvg(each))
    .map((each) => `${each.type}(${cssAmount(each)})`);
  const svgReference = filters.some(isSvg) ? ` url(#${FILTER_ID})` : '';
  return `filter:${functions.filter(isSafeCss).join(' ')}${svgReference};`;
}

const createSvg = (tag: string): SVGElement =>
  document.createElementNS('http://www.w3.org/2000/svg', tag);

const TWO_PICTURE_FILTERS = ['feBlend', 'feComposite'];

/** Which input of an SVG primitive is the card itself, given the primitive before it. */
function defaultInputs(type: string, previous: string | undefined): Record<string, string> {
  const takesTwoPictures = TWO_PICTURE_FILTERS.includes(type);
  // Noise is a map to move the card by, not a picture to move.
  if (previous === 'feTurbulence' && (takesTwoPictures || type === 'feDisplacementMap')) {
    return { in: 'SourceGraphic' };
  }
  return takesTwoPictures ? { in2: 'SourceGraphic' } : {};
}

/** Event handlers, styles and links are never copied from the config to a primitive. */
const SAFE_ATTRIBUTE = /^(?!on|style|href)[a-z]\w*$/i;

/** The SVG that `filterStyle` refers to, if it needs one. */
export const filterDefinition = memoizeWeak((filters: Filter[]): SVGElement | undefined => {
  const primitives = filters.filter(isSvg).map(({ type, value }, at, all) => {
    const primitive = createSvg(type);
    const inputs = defaultInputs(type, all[at - 1]?.type);
    for (const [name, setting] of Object.entries({ ...inputs, ...(isDict(value) && value) })) {
      if (SAFE_ATTRIBUTE.test(name)) primitive.setAttribute(name, String(setting));
    }
    return primitive;
  });
  if (!primitives.length) return undefined;
  const svg = createSvg('svg');
  svg.setAttribute('style', 'position:absolute;width:0;height:0');
  Object.assign(svg.appendChild(createSvg('filter')), { id: FILTER_ID }).append(...primitives);
  return svg;
});
