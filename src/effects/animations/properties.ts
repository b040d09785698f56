// The original LCARdS names properties as anime.js does. This turns them into CSS.
import { own, type Dict } from '../../core/objects.js';
import { resolveColor } from '../../theme/color.js';
import { isSafeCss } from '../../theme/css.js';

/** The unit of each transform, in the order in which they apply. */
const TRANSFORMS: Record<string, string> = {
  translateX: 'px',
  translateY: 'px',
  rotate: 'deg',
  scale: '',
  scaleX: '',
  scaleY: '',
  skewX: 'deg',
  skewY: 'deg',
};
const SHORT_NAMES: Record<string, string> = { x: 'translateX', y: 'translateY' };

/** The CSS property that does to this element what `name` does in the original's SVG. */
function propertyFor(name: string, element: Element): string {
  const property =
    own(SHORT_NAMES, name) ?? name.replace(/\b-([a-z])/g, (_, next: string) => next.toUpperCase());
  if (element instanceof SVGElement || !/^(fill|stroke)$/.test(property)) return property;
  if (element.hasAttribute('data-field-id')) return 'color';
  return property === 'fill' ? 'backgroundColor' : 'borderColor';
}

export function keyframeOf(values: Dict, element: Element): Keyframe {
  const frame: Keyframe = {};
  const transforms: Dict = {};
  for (const [name, value] of Object.entries(values)) {
    const property = propertyFor(name, element);
    const text = /color|^(fill|stroke)$/i.test(property)
      ? resolveColor(String(value))
      : String(value);
    if (value == null || text === undefined || !isSafeCss(text)) continue;
    const unit = own(TRANSFORMS, property);
    if (unit === undefined) frame[property] = text;
    else transforms[property] = `${property}(${text}${Number.isFinite(Number(text)) ? unit : ''})`;
  }
  const transform = Object.keys(TRANSFORMS).flatMap((name) => transforms[name] ?? []);
  return transform.length ? { ...frame, transform: transform.join(' ') } : frame;
}

/** One keyframe for each value of one property. */
export const framesOf = (property: string, values: unknown[], element: Element): Keyframe[] =>
  values.map((value) => keyframeOf({ [property]: value }, element));

/** The value that a property has before anything moves it. */
export function restingValue(name: string, element: Element): unknown {
  const property = propertyFor(name, element);
  const unit = own(TRANSFORMS, property);
  if (unit !== undefined) return unit ? 0 : 1;
  return (getComputedStyle(element) as unknown as Dict)[property];
}
