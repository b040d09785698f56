import { html, svg } from 'lit';
import { readNumber } from '../../core/number.js';
import { formatNumber } from '../../data/format.js';
import { displayAttribute, displayStatus, maskedState } from '../../hass/display.js';
import { renderIcon } from '../../hass/entity-icon.js';
import type { Reads } from '../../hass/reads.js';
import { printed } from '../../templates/context.js';
import { displayToken } from '../../templates/tokens.js';
import { resolveColor, toneOf } from '../../theme/color.js';
import { styleText } from '../../theme/css.js';
import { drawArc } from './arc.js';
import { partStyle, stopColor, stopsOf, toolCss } from './parts.js';
import { areaOf, nameOf, type Tool } from './tool.js';

export const toolTone = ({ entry, entity }: Tool): string =>
  toneOf(entry.entity ? (entity ?? null) : undefined);

/** Each tool has a drawing of its own, so that icons, which are HTML, keep their place in the order. */
export const onGrid = (shapes: unknown): unknown =>
  html`<svg viewBox="0 0 100 100">${shapes}</svg>`;

/** A box on the grid, by its middle. */
export const boxStyle = (cx: number, cy: number, width: number, height: number): string =>
  styleText({
    left: `${cx - width / 2}%`,
    top: `${cy - height / 2}%`,
    width: `${width}%`,
    height: `${height}%`,
  });

function valueAndUnit(
  { entry, entity, state, isDerived }: Tool,
  reads: Reads,
): [value: string, unit: string] {
  const { attribute, decimals, unit = entry.unit_of_measurement } = entry;
  if (!entity || state == null) return ['–', ''];
  const mask = !attribute && maskedState(entity);
  if (mask) return [mask, ''];
  const isNumber = Number.isFinite(Number(state)) && state !== '';
  const isOwn = !isDerived && (!attribute || attribute in entity.attributes);
  const display = (): string =>
    attribute ? displayAttribute(reads, entity, attribute) : displayStatus(reads, entity);
  const token = { value: state, display: isOwn ? display : undefined };
  if (!isNumber) return [token.display?.() ?? printed(state), ''];
  const ownUnit = displayToken(token, 'unit');
  // HA turns some values, such as a brightness, into those of its unit.
  const isAsHa = isOwn && decimals === undefined && (unit ?? ownUnit) === ownUnit;
  const value = isAsHa
    ? displayToken(token, undefined, ownUnit)
    : formatNumber(reads, Number(state), decimals ?? 0, decimals ?? 2);
  return [value, unit ?? ownUnit];
}

function drawState(tool: Tool, reads: Reads, fill: string | undefined): unknown {
  const { cx = 50, cy = 50 } = tool.position ?? {};
  const [value, unit] = valueAndUnit(tool, reads);
  const place = tool.show?.uom ?? 'end';
  const unitStyle = partStyle(tool, 'uom', { 'font-size': '60%' });
  const lineShift = place === 'top' ? '-1.6em' : '1.6em';
  const unitSpan =
    place === 'end'
      ? svg`<tspan dx=".15em" style=${unitStyle}>${unit}</tspan>`
      : svg`<tspan x=${cx} dy=${lineShift} style=${unitStyle}>${unit}</tspan>`;
  const style = partStyle(tool, 'state', { 'font-size': '16px', fill });
  return svg`<text x=${cx} y=${cy} style=${style}>${value}${place === 'none' ? '' : unitSpan}</text>`;
}

/** What a tool writes, or else what it is about: a screen reader needs a name for each. */
export function textOf(tool: Tool, reads: Reads): string | undefined {
  if (tool.type === 'state') return [nameOf(tool), ...valueAndUnit(tool, reads)].join(' ').trim();
  if (tool.type === 'area') return areaOf(tool, reads);
  return tool.type === 'text' ? tool.text : nameOf(tool);
}

/** Draws any tool but the slider. */
export function drawTool(tool: Tool, reads: Reads): unknown {
  const { type, position = {} } = tool;
  const { cx = 50, cy = 50, width = 50, height = 50, length = 50 } = position;
  const colorAtValue = resolveColor(
    stopColor(stopsOf(tool.colorstops?.colors), readNumber(tool.state)),
  );
  const tone = colorAtValue ?? toolTone(tool);
  switch (type) {
    case 'circle': {
      const style = partStyle(tool, type, { fill: tone });
      return onGrid(svg`<circle cx=${cx} cy=${cy} r=${position.radius ?? 25} style=${style}/>`);
    }
    case 'rectangle':
      return onGrid(svg`<rect
        x=${cx - width / 2}
        y=${cy - height / 2}
        width=${width}
        height=${height}
        rx=${position.rx ?? 0}
        style=${partStyle(tool, type, { fill: tone })}
      />`);
    case 'line': {
      const [dx, dy] = position.orientation === 'horizontal' ? [length / 2, 0] : [0, length / 2];
      const { x1 = cx - dx, y1 = cy - dy, x2 = cx + dx, y2 = cy + dy } = position;
      const style = partStyle(tool, type, { stroke: tone, 'stroke-width': 2 });
      return onGrid(svg`<line x1=${x1} y1=${y1} x2=${x2} y2=${y2} style=${style}/>`);
    }
    case 'segarc':
      return onGrid(drawArc(tool, tone));
    case 'state':
      return onGrid(drawState(tool, reads, colorAtValue));
    case 'icon': {
      const { icon_size: size = 20, align = 'center' } = position;
      const { fill = colorAtValue, ...given } = toolCss(tool.styles?.icon);
      const x = cx + { start: size / 2, center: 0, end: -size / 2 }[align];
      const style = boxStyle(x, cy, size, size) + styleText({ color: fill, ...given });
      const icon = renderIcon(tool.icon ?? tool.entry.icon, tool.entity);
      return html`<div class="glyph" style=${style}>${icon}</div>`;
    }
    default: {
      const style = partStyle(tool, type, { fill: colorAtValue });
      return onGrid(svg`<text x=${cx} y=${cy} style=${style}>${textOf(tool, reads)}</text>`);
    }
  }
}
