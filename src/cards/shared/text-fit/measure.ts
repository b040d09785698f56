import { sum } from '../../../core/number.js';
import { planFit, type MeasuredText } from './plan.js';

/** The narrowest that an icon area gets, beside its icon and its divider. */
const ICON_MARGIN = 12;
/** The least padding at a square end, and as a share of the radius at a round one. */
const TIGHT_PADDING = 5;
const TIGHT_PADDING_BY_RADIUS = 0.42;

/** Keeps a line from being rounded down, which would resize the card and its neighbours. */
const ROUNDING = 0.004;

const px = (length: string): number => parseFloat(length) || 0;
const paddingAcross = (style: CSSStyleDeclaration): number =>
  px(style.paddingLeft) + px(style.paddingRight);
const paddingDown = (style: CSSStyleDeclaration): number =>
  px(style.paddingTop) + px(style.paddingBottom);

/** Texts side by side in a row divide what the card frees. A pinned text gets none of it. */
function shareOf(text: HTMLElement): number {
  if (text.matches('.pinned')) return 0;
  const row = text.parentElement;
  if (!row?.matches('.row')) return 1;
  return 1 / new Set([...row.children].map(({ className }) => /at-\w+/.exec(className)?.[0])).size;
}

function measureText(text: HTMLElement, range: Range): MeasuredText {
  const style = getComputedStyle(text);
  const [fontSize, boxWidth] = [px(style.fontSize), px(style.width)];
  // Client rectangles include transforms, as of a dialog that is opening, and computed widths do not.
  const zoom = text.getBoundingClientRect().width / boxWidth || 1;
  range.selectNodeContents(text);
  return {
    fontSize,
    lineHeight: px(style.lineHeight) || fontSize * 1.25,
    width: range.getBoundingClientRect().width / zoom,
    room: boxWidth - paddingAcross(style),
    share: shareOf(text),
  };
}

function heightRatioOf(box: HTMLElement, layer: HTMLElement, style: CSSStyleDeclaration): number {
  if (style.flexDirection !== 'column') return 1;
  const rows = [...layer.querySelectorAll<HTMLElement>(':scope > :not(.pinned)')].map((row) => {
    const rowStyle = getComputedStyle(row);
    const padding = paddingDown(rowStyle);
    // A row that is taken out of the flow repeats the layer's own padding.
    return {
      lines: row.offsetHeight - padding,
      fixed: rowStyle.position === 'absolute' ? 0 : padding,
    };
  });
  const height = Math.min(box.clientHeight, layer.clientHeight) - paddingDown(style);
  const room = height - sum(rows.map(({ fixed }) => fixed));
  const needed = sum(rows.map(({ lines }) => lines));
  return needed > room + 1 && room > 0 ? room / needed : 1;
}

/** The padding at one end of the texts: as it is, and the least that clears the corner. */
function paddingAt(box: HTMLElement, style: CSSStyleDeclaration, end: 'Left' | 'Right') {
  const corners = getComputedStyle(box);
  const radius = Math.max(
    px(corners[`borderTop${end}Radius`]),
    px(corners[`borderBottom${end}Radius`]),
  );
  const drawn = Math.min(radius, box.offsetHeight / 2, box.offsetWidth / 2);
  const clear = Math.max(TIGHT_PADDING, drawn * TIGHT_PADDING_BY_RADIUS);
  const now = px(style[`padding${end}`]);
  const isBesideIcon = box.matches(`.icon-${end.toLowerCase()}`);
  return { now, clear, least: Math.min(now, isBesideIcon ? TIGHT_PADDING : clear), isBesideIcon };
}

function measureIcon(box: HTMLElement): { now: number; least: number } {
  const area = box.matches('.icon-left, .icon-right') && box.querySelector<HTMLElement>('.icon');
  if (!area) return { now: 0, least: 0 };
  const now = px(getComputedStyle(area).width);
  const glyph = area.firstElementChild?.clientWidth || 24;
  const divider = area.offsetWidth - area.clientWidth;
  return { now, least: Math.min(now, glyph + divider + ICON_MARGIN) };
}

function mark(element: HTMLElement, fit: string, properties: Record<string, string>): void {
  element.dataset.fit = fit;
  for (const [name, value] of Object.entries(properties)) element.style.setProperty(name, value);
}

/** Takes back what `measureFit` changed. */
export function clearFit(box: HTMLElement): void {
  for (const element of [box, ...box.querySelectorAll<HTMLElement>('[data-fit]')])
    delete element.dataset.fit;
}

/**
 * Reads a box as it is drawn without any fit. If its texts need one, gives the function that
 * applies it, so that a caller can do all its reading before any writing.
 */
export function measureFit(box: HTMLElement, range: Range): (() => void) | undefined {
  const fits = [...box.querySelectorAll<HTMLElement>(':scope > :is(.texts, .zone)')].flatMap(
    (layer) => measureLayer(layer.matches('.zone') ? layer : box, layer, range) ?? [],
  );
  return fits.length ? () => fits.forEach((apply) => apply()) : undefined;
}

function measureLayer(
  box: HTMLElement,
  layer: HTMLElement,
  range: Range,
): (() => void) | undefined {
  const style = getComputedStyle(layer);
  // A stretched text is an SVG, which fills its box by itself.
  const elements = [...layer.querySelectorAll<HTMLElement>('.text:not(.upright)')].filter(
    (text) => !text.firstElementChild,
  );
  const texts = elements.map((text) => measureText(text, range));
  const heightRatio = heightRatioOf(box, layer, style);
  if (heightRatio === 1 && texts.every(({ width, room }) => width <= room + 0.05)) return undefined;

  const icon = measureIcon(box);
  const ends = box.matches('.can-squeeze')
    ? [paddingAt(box, style, 'Left'), paddingAt(box, style, 'Right')]
    : [];
  const iconEnd = ends.find(({ isBesideIcon }) => isBesideIcon);
  const { sizes, squeeze, hidesIcon } = planFit({
    texts,
    heightRatio,
    slack: ends.length && sum([icon, ...ends].map(({ now, least }) => now - least)),
    // Without the icon, the text has that end's corner to clear.
    iconWidth: iconEnd ? icon.least + iconEnd.least - iconEnd.clear : 0,
  });
  const squeezed = ({ now, least }: typeof icon): number => now - (now - least) * squeeze;
  const [left, right] = ends.map((end) =>
    hidesIcon && end === iconEnd ? end.clear : squeezed(end),
  );
  const layerFontSize = px(style.fontSize);

  return () => {
    if (squeeze > 0 || hidesIcon)
      mark(box, hidesIcon ? 'no-icon' : 'squeezed', {
        '--fit-icon': `${squeezed(icon)}px`,
        '--fit-left': `${left}px`,
        '--fit-right': `${right}px`,
      });
    sizes.forEach(({ fontSize, lineHeight }, at) =>
      // Both are relative, because a system setting may enlarge every size that is given in pixels.
      mark(elements[at] as HTMLElement, 'text', {
        '--fit-size': `${fontSize / layerFontSize}em`,
        '--fit-line': String((lineHeight + ROUNDING) / fontSize),
      }),
    );
  };
}
