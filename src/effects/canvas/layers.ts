import { didYouMean } from '../../config/suggest.js';
import { warnOnce } from '../../core/log.js';
import { own, type Dict } from '../../core/objects.js';
import { colorFor, forState, toRgba, type Subject } from '../../theme/color.js';
import { rgbaText, type Rgba } from '../../theme/rgba.js';
import type { BackgroundAnimation, Effect, ShapeTexture } from './fields.js';
import { fitCanvas, type Painter, type Preset, type Scene } from './painter.js';
import { resolveParameters, type Bindings } from './parameters.js';
import { PRESETS, TEXTURE_DEFAULTS } from './presets.js';
import { zoomed } from './zoom.js';

/** One effect with nothing left to look up, so two can be compared. */
export interface LayerPlan {
  preset: string;
  parameters: Dict;
  zoom: Effect['zoom'];
  fps: number;
  speed: number;
}

export interface Layer {
  canvas: HTMLCanvasElement;
  isStill: boolean;
  /** Draws if a frame is due at this time, in milliseconds. */
  advance(time: number): void;
}

const DEFAULT_FPS = 30;
const MAX_LAYERS = 10;
/** Frames come a little early or late, and one that is skipped for that would show as a jerk. */
const SLACK_MS = 4;

export function planLayers(
  background: BackgroundAnimation | undefined,
  texture: ShapeTexture | undefined,
  bindings: Bindings,
): LayerPlan[] {
  const plan = (
    { preset, config = {}, zoom }: Omit<Effect, 'opacity'>,
    speed = 1,
    over?: object,
  ): LayerPlan[] => {
    const found = own(PRESETS, preset);
    if (!found) {
      const names = Object.keys(PRESETS);
      const hint = didYouMean(String(preset), names);
      warnOnce(`There is no effect "${preset}".${hint} Use one of ${names.join(', ')}.`);
      return [];
    }
    const defaults = { opacity: 1, ...found.defaults, ...over };
    const parameters = resolveParameters(preset, defaults, config, bindings);
    return [{ preset, parameters, zoom, speed, fps: background?.fps ?? DEFAULT_FPS }];
  };
  const { entity } = bindings;
  return [
    ...(background?.effects ?? [])
      .slice(0, MAX_LAYERS)
      .flatMap((effect) =>
        plan(effect, 1, effect.opacity === undefined ? {} : { opacity: effect.opacity }),
      ),
    ...(texture
      ? plan(texture, forState(texture.speed, entity), own(TEXTURE_DEFAULTS, texture.preset))
      : []),
  ];
}

/** Gives a plan its canvas. Colours are looked up on `host`. */
export function createLayer(
  { preset, parameters, zoom, fps, speed }: LayerPlan,
  { width, height }: { width: number; height: number },
  host: Element,
  entity: Subject,
): Layer {
  const rgba = (color: unknown): Rgba => toRgba(colorFor(color, entity), host) ?? [0, 0, 0, 0];
  const css = (color: unknown): string => rgbaText(rgba(color));
  // A whole screen at twice the density is more than a cheap tablet can redraw.
  const density = width * height > 300_000 ? 1 : Math.min(2, devicePixelRatio);
  const scene: Scene = { width, height, density, copy: 0, rgba, css };
  const create = (each: Scene): Painter => (PRESETS[preset] as Preset).create(parameters, each);
  const painter = zoom ? zoomed(zoom, scene, create) : create(scene);

  const { block } = painter;
  const cover = (side: number): number => (block ? Math.ceil(side / block) * block : side);
  const drawnWidth = painter.isBanded ? 1 : cover(width);
  const context = fitCanvas(drawnWidth, cover(height), block ? 1 / block : density);
  const { canvas } = context;
  canvas.style.opacity = String(parameters.opacity);
  if (block) canvas.style.imageRendering = 'pixelated';

  const period = 1000 / Math.min(fps, painter.fps ?? fps);
  const isStill = !speed || !!painter.isStill;
  let drawnAt: number | undefined;
  return {
    canvas,
    isStill,
    advance(time) {
      if (drawnAt !== undefined && (isStill || time - drawnAt < period - SLACK_MS)) return;
      drawnAt = time;
      context.clearRect(0, 0, drawnWidth, cover(height));
      painter.draw(context, (time / 1000) * speed);
    },
  };
}
