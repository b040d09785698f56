import { html, render } from 'lit';
import { childField } from '../../config/field.js';
import { merge } from '../../config/merge.js';
import { didYouMean } from '../../config/suggest.js';
import { warnOnce } from '../../core/log.js';
import { own } from '../../core/objects.js';
import { renderIcon } from '../../hass/entity-icon.js';
import type { Reads } from '../../hass/reads.js';
import { withMapOptions, type MapOptions } from '../../theme/by-state.js';
import { forState, inkOn, resolveColor, toneOf, type Subject } from '../../theme/color.js';
import { styleText } from '../../theme/css.js';
import { hasGestures, type GestureTarget } from '../../base/gestures.js';
import { withDefaultTap } from '../../hass/domains/index.js';
import { buttonEntries, type SegmentConfig } from './schema.js';
import { fillStyle } from '../shared/shape/surface.js';
import type { TextOptions } from '../shared/shape/text-fields.js';
import { fontStyle } from '../shared/shape/text-layer.js';

export interface Segment extends GestureTarget {
  element: SVGGraphicsElement;
  config: SegmentConfig;
  subject: Subject;
  fill?: string;
}

const SEGMENT = childField(childField(buttonEntries.dpad, 'segments'), 'default');
const SHAPES = ':is(path,rect,circle,ellipse,polygon,polyline,line,text,g,use)[id]:not(defs *)';

/** Separates an element's own style, which a template may change, from the style added here. */
const STYLE_SEPARATOR = ';--segment:1;';

function setAttributes(element: Element, attributes: Record<string, string | false>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false) element.removeAttribute(name);
    else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  }
}

interface PaintOptions {
  entity?: string;
  reads: Reads;
  idleFill?: string;
  mapOptions: MapOptions;
}

/** Styles each element that has an id. With `idleFill`, a segment with no fill gets its entity's colour, or that one. */
export function paintSegments(
  root: SVGSVGElement,
  configs: Record<string, SegmentConfig>,
  { entity: cardEntity, reads, idleFill, mapOptions }: PaintOptions,
): Segment[] {
  const elements = [...root.querySelectorAll<SVGGraphicsElement>(SHAPES)];
  const ids = elements.map((element) => element.id);
  for (const id of Object.keys(configs)) {
    if (id !== 'default' && !ids.includes(id))
      warnOnce(`There is no segment "${id}".${didYouMean(id, ids)}`);
  }
  return elements.map((element) => {
    const config = merge(configs.default, own(configs, element.id) ?? {}, SEGMENT);
    const { style = {}, entity = cardEntity } = config;
    const subject = entity ? withMapOptions(reads.state(entity) ?? null, mapOptions) : undefined;
    const actions = withDefaultTap(
      config,
      config.entity,
      (id) => reads.state(id),
      () => reads.get('services'),
    );
    const isLive = hasGestures(actions);
    const fallback = isLive || config.entity ? toneOf(subject) : idleFill;
    const fill = resolveColor(style.fill, subject) ?? (idleFill && fallback);
    const added = styleText({
      ...fillStyle(fill, style.fill),
      stroke: resolveColor(style.stroke, subject),
      'stroke-width': forState(style['stroke-width'] ?? style.stroke_width, subject),
      opacity: forState(style.opacity, subject),
    });
    setAttributes(element, {
      style:
        (element.getAttribute('style')?.split(STYLE_SEPARATOR)[0] ?? '') + STYLE_SEPARATOR + added,
      'data-segment': fill ? 'filled' : '',
      role: isLive && 'button',
      tabindex: isLive && '0',
      'aria-label': isLive && (config.label ?? element.id),
    });
    return { element, config, actions, entity, subject, fill };
  });
}

/** Puts each segment's icon and texts at its middle. The drawing must be laid out. */
export function labelSegments(
  layer: HTMLElement,
  segments: Segment[],
  icons: Record<string, string>,
): void {
  const labels = segments.map(({ element, config, subject, fill }) => {
    const { text = {} } = config;
    const { default: shared, ...fields } =
      typeof text === 'string' ? { default: {}, label: { content: text } as TextOptions } : text;
    const texts = Object.values(fields).filter((text) => text.content && text.show !== false);
    const icon = config.icon ?? (texts.length ? undefined : own(icons, element.id));
    const matrix = (icon || texts.length) && element.getCTM();
    if (!matrix) return '';
    const { x, y, width, height } = element.getBBox();
    const middle = new DOMPoint(x + width / 2, y + height / 2).matrixTransform(matrix);
    const size = Math.min(width, height);
    const style = styleText({
      // Sizes are in the drawing's own units.
      transform: `translate(${middle.x}px,${middle.y}px) scale(${Math.hypot(matrix.a, matrix.b)})`,
      color: inkOn(fill ?? getComputedStyle(element).fill),
      'font-size': `${size * 0.3}px`,
      '--mdc-icon-size': `${size * (texts.length ? 0.4 : 0.6)}px`,
    });
    const lines = texts.map((text) => {
      const font = styleText(fontStyle({ ...shared, ...text }, subject));
      return html`<div style=${font}>${text.content}</div>`;
    });
    const glyph = icon ? renderIcon(icon, undefined) : '';
    return html`<div class="words label" style=${style}>${glyph}${lines}</div>`;
  });
  render(labels, layer);
}
