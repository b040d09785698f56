import type { Condition } from '../../alerts/conditions.js';
import { omit } from '../../core/objects.js';
import type { BackgroundAnimation } from '../../effects/canvas/fields.js';
import type { ConditionConfig, Layers, OverlayConfig } from './schema.js';

const TINTS: Record<Condition, string> = {
  red_alert: 'rgba(140, 0, 0, 0.78)',
  yellow_alert: 'rgba(150, 105, 0, 0.74)',
  blue_alert: 'rgba(0, 42, 135, 0.76)',
  black_alert: 'rgba(0, 0, 0, 0.85)',
  gray_alert: 'rgba(60, 64, 72, 0.78)',
};

export const PLAIN_TINT = 'rgba(0, 0, 0, 0.5)';

/** The older `backdrop:` form. It covers nothing if both its blur and its tint are turned off. */
function fromBackdrop(backdrop: NonNullable<OverlayConfig['backdrop']>): Layers {
  const { blur = 8, opacity = 0.6, tint_color: tint = PLAIN_TINT, color = tint } = backdrop;
  return {
    backdrop: parseFloat(String(blur)) === 0 ? null : { preset: 'blur', amount: blur },
    color: !opacity || color === 'transparent' ? null : { preset: 'color-tint', color, opacity },
  };
}

/** A slot that keeps its preset keeps the parameters that it does not set anew. */
function overSlot<S extends { preset?: string }>(
  below: S | null | undefined,
  over: S | null | undefined,
): S | undefined {
  if (over === undefined) return below ?? undefined;
  if (!over) return undefined;
  return over.preset && over.preset !== below?.preset ? over : { ...below, ...over };
}

function layersOf(config: OverlayConfig, own: ConditionConfig, condition: Condition): Layers {
  const older =
    (config.backdrop ?? own.backdrop) && fromBackdrop({ ...config.backdrop, ...own.backdrop });
  const usual: Layers = {
    backdrop: { preset: 'blur' },
    color: { preset: 'color-tint', color: TINTS[condition] },
  };
  const shared =
    config.layers === undefined
      ? (older ?? usual)
      : { ...config.layers, ...(own.backdrop && older) };
  if (own.layers === null) return {};
  return {
    backdrop: overSlot(shared.backdrop, own.layers?.backdrop),
    color: overSlot(shared.color, own.layers?.color),
    canvas: overSlot(shared.canvas, own.layers?.canvas),
  };
}

export interface Look extends ConditionConfig {
  layers: Layers;
  /** Something covers the dashboard, so it is out of use until the alert is answered. */
  isBlocking: boolean;
}

/** The overlay's options for one condition. */
export function lookOf(config: OverlayConfig, condition: Condition): Look {
  const own = config.conditions?.[condition] ?? {};
  const layers = layersOf(config, own, condition);
  const { position, width, height, auto_dismiss_seconds, show_dismiss } = config;
  const isBlocking = Object.values(layers).some(Boolean);
  return {
    position,
    width,
    height,
    auto_dismiss_seconds,
    show_dismiss,
    ...own,
    layers,
    isBlocking,
  };
}

const AMOUNTS = {
  blur: '8px',
  grayscale: '100%',
  saturate: '200%',
  contrast: '200%',
  'hue-rotate': '180deg',
};

export function backdropFilter({
  preset = 'blur',
  amount,
  angle,
}: NonNullable<Layers['backdrop']>): string {
  const given = (preset === 'hue-rotate' ? angle : undefined) ?? amount ?? AMOUNTS[preset];
  const unit = AMOUNTS[preset].replace(/\d+/, '');
  // As in CSS, a small bare number is a factor.
  const needsUnit = typeof given === 'number' && (unit !== '%' || given > 10);
  return `${preset}(${given}${needsUnit ? unit : ''})`;
}

export function canvasEffect(slot: NonNullable<Layers['canvas']>): BackgroundAnimation {
  const { preset = 'static', lineHeight = 4, scroll, opacity = 0.3, color = '#000' } = slot;
  const lines = {
    opacity,
    color,
    line_spacing: lineHeight,
    line_width: lineHeight / 2,
    scroll_speed_y: scroll === true ? 20 : Number(scroll ?? 0),
  };
  return {
    fps: 20,
    effects: [{ preset, config: preset === 'scanlines' ? lines : omit(slot, ['preset']) }],
  };
}
