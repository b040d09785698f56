import { html, nothing } from 'lit';
import { hasGestures } from '../../base/gestures.js';
import { classifyState, isOffState } from '../../hass/domains/index.js';
import { entityName } from '../../hass/entity.js';
import { renderIcon } from '../../hass/entity-icon.js';
import { t } from '../../i18n/index.js';
import { inkOn, resolveColor, type Subject } from '../../theme/color.js';
import { cssLength, styleText } from '../../theme/css.js';
import { classNames } from '../shared/class-names.js';
import {
  fillStyle,
  renderBackground,
  renderTexture,
  type Surface,
} from '../shared/shape/surface.js';
import { scalesWithHeight } from '../shared/shape/text-layer.js';
import type { Text } from '../shared/shape/texts.js';
import { innerEdges } from './geometry.js';
import { greatest, minus, pixelsOr, times, type Length } from './lengths.js';
import { outlineOf, slantRun } from './outline.js';
import type { ElbowConfig } from './schema.js';
import type { Segment } from './segments.js';
import { elbowTexts } from './texts.js';
import { typeOf } from './types.js';

/** How far text on the bar keeps from the elbow's side, as a share of the outer radius. */
const CURVE_CLEARANCE = 0.75;
const TEXT_PADDING = 10;
/** The straight piece of an upright bar that shows below the bends. */
const STUB = 11;
const SLANTED_HEIGHT = 40;
const ORIGINAL_HEIGHT = 56;
const LEAST_OPENING = 16;
/** Stands in for a length that only the browser knows. */
const GUESS = 24;

export interface ElbowParts {
  segments: Segment[];
  texts: Text[];
  /** Whether the segments take the focus, in place of the card as a whole. */
  areControls: boolean;
  innerCard?: unknown;
}

const largest = (...lengths: (Length | undefined)[]): number =>
  Math.max(...lengths.map((length) => pixelsOr(length ?? 0, GUESS)));

/** The height at which the bends are whole, and the open area holds its text. */
function leastHeight(config: ElbowConfig, segments: Segment[], bodyHeight: number): number {
  const { sides, slants } = typeOf(config.elbow.type);
  const isOriginal = config.elbow.defaults === 'original';
  if (slants) return isOriginal ? ORIGINAL_HEIGHT : SLANTED_HEIGHT;
  const [first, last = first] = segments as [Segment, Segment?];
  const edges = innerEdges(last);
  const bars = largest(edges.top) + largest(edges.bottom);
  if (isOriginal) {
    // The original's height stays, unless it would close a frame or hide a text.
    if (config.elbow.type === 'frame')
      return Math.max(ORIGINAL_HEIGHT, bars + Math.max(bodyHeight, LEAST_OPENING));
    const hidesText = bodyHeight > 0 && ORIGINAL_HEIGHT - bars < bodyHeight / 2;
    return hidesText ? bars + bodyHeight : ORIGINAL_HEIGHT;
  }
  const reach = (row: 'top' | 'bottom'): number =>
    Math.max(
      largest(first.outer[`${row}_left`], first.outer[`${row}_right`]),
      largest(edges[row]) + largest(last.inner[`${row}_left`], last.inner[`${row}_right`]),
    );
  const bends = Math.ceil(reach('top') + reach('bottom')) + (sides.length > 1 ? STUB : 0);
  return Math.max(bends, bars + bodyHeight);
}

function renderSegment(config: ElbowConfig, parts: ElbowParts, at: number): unknown {
  const segment = parts.segments[at] as Segment;
  const { subject, actions, fill, color } = segment;
  const isLive = parts.areControls && hasGestures(actions);
  const isOn = !!subject && classifyState(subject) === 'active';
  const isSwitch =
    isLive &&
    !!subject &&
    actions.tap_action?.action === 'toggle' &&
    (isOn || isOffState(subject.state));
  const label = (): string =>
    (subject ? entityName(subject) : segment.entity) ??
    (at ? t('elbow.inner_segment') : (parts.texts[0]?.content ?? t('elbow.outer_segment')));
  const style = styleText({
    ...fillStyle(fill, color),
    ...outlineOf(segment, typeOf(config.elbow.type)),
  });
  return html`<div
    class=${classNames('segment', isLive && 'live')}
    role=${isLive ? 'button' : nothing}
    tabindex=${isLive ? 0 : nothing}
    aria-label=${isLive ? label() : nothing}
    aria-pressed=${isSwitch ? isOn : nothing}
  ><div class="band fill" style=${style}>${renderTexture(config, subject)}</div></div>`;
}

/** The icon sits in the middle of an upright bar, or else at the card's left end. */
function renderBarIcon(config: ElbowConfig, { bars, fill }: Segment, subject: Subject): unknown {
  const { icon, icon_style: { color, size } = {} } = config;
  if (!(config.show_icon ?? icon) || !(icon ?? subject)) return nothing;
  const isOriginal = config.elbow.defaults === 'original';
  const side = !isOriginal && !bars.left && bars.right ? 'right' : 'left';
  const isOnFill = !!bars[side] || !!typeOf(config.elbow.type).slants;
  const style = styleText({
    [side]: 0,
    width: !isOriginal && cssLength(bars[side]),
    color: resolveColor(color, subject) ?? (isOnFill && inkOn(fill)),
    '--mdc-icon-size': cssLength(size),
  });
  const glyph = renderIcon(icon === 'entity' ? undefined : icon, subject ?? undefined);
  return html`<div class=${classNames('icon', isOriginal && 'divided')} style=${style}>${glyph}</div>`;
}

export function elbowSurface(config: ElbowConfig, parts: ElbowParts, subject: Subject): Surface {
  const { segments, texts, innerCard } = parts;
  const [first, last = first] = segments as [Segment, Segment?];
  const { sides, slants } = typeOf(config.elbow.type);
  const { layers, bodyHeight } = elbowTexts(config, segments, texts, subject);
  const minHeight = leastHeight(config, segments, bodyHeight);
  const height = pixelsOr(config.height ?? config.min_height, minHeight);
  const clearance = slants
    ? height * slantRun(first.angle) * CURVE_CLEARANCE
    : minus(times(Object.values(first.outer)[0] ?? 0, CURVE_CLEARANCE), TEXT_PADDING);
  return {
    classes: classNames(
      ...(config.elbow.type === 'frame' ? [] : sides.map((side) => `bar-${side}`)),
      ...(slants?.map((corner) => `slant-${corner}`) ?? []),
      parts.areControls && 'in-parts',
      innerCard ? 'hosting' : scalesWithHeight(texts) && 'scaling',
    ),
    minHeight,
    style: {
      background:
        first.options.color && resolveColor(config.style?.card?.color?.background, subject),
      '--curve': cssLength(greatest(0, clearance)),
      '--bar-height': cssLength(first.bars.top ?? first.bars.bottom),
      '--card-height': slants && cssLength(height),
    },
    content: [
      renderBackground(config, subject, innerEdges(last)),
      html`<div class="segments">${segments.map((_, at) => renderSegment(config, parts, at))}</div>`,
      innerCard,
      renderBarIcon(config, first, subject),
      layers,
    ],
  };
}
