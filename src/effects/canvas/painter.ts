import { clamp } from '../../core/objects.js';
import type { Rgba } from '../../theme/rgba.js';

export type Context = CanvasRenderingContext2D;

export interface Scene {
  /** In CSS pixels, like everything that painters draw. */
  width: number;
  height: number;
  /** Canvas pixels for each CSS pixel. */
  density: number;
  /** Which of a zoom's copies this is, so that each can differ. */
  copy: number;
  rgba(color: unknown): Rgba;
  css(color: unknown): string;
}

export interface Painter {
  draw(context: Context, seconds: number): void;
  /** One frame is all there is. */
  isStill?: boolean;
  /** A lower frame rate than the canvas's own. */
  fps?: number;
  /** Draws in blocks of this many CSS pixels, which makes a full screen cheap. */
  block?: number;
  /** Every column is the same, so one is drawn and stretched. */
  isBanded?: boolean;
}

export interface Preset<P = Record<string, unknown>> {
  /** Every parameter. Its default also gives its type. */
  defaults: P;
  create(parameters: P, scene: Scene): Painter;
}

export const preset = <P extends Record<string, unknown>>(
  defaults: P,
  create: Preset<P>['create'],
): Preset<P> => ({ defaults, create });

export const TURN = 2 * Math.PI;
const MAX_SIDE = 4096;

export const wrap = (value: number, period: number): number => ((value % period) + period) % period;

export const between = (from: number, to: number, fraction: number): number =>
  from + (to - from) * fraction;

export const times = <T>(count: number, make: (at: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at));

/** Numbers from 0 to 1 that are the same for the same seed. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
}

/** Sizes a canvas for an area, and scales its context so that it can be drawn in CSS pixels. */
export function fitCanvas(
  width: number,
  height: number,
  density: number,
  canvas = document.createElement('canvas'),
): Context {
  canvas.width = clamp(Math.round(width * density), 1, MAX_SIDE);
  canvas.height = clamp(Math.round(height * density), 1, MAX_SIDE);
  const context = canvas.getContext('2d') as Context;
  context.scale(canvas.width / width, canvas.height / height);
  return context;
}

/** A square picture, coloured pixel by pixel. Positions run from 0 to 1. */
export function bitmap(side: number, colorAt: (x: number, y: number) => Rgba): HTMLCanvasElement {
  const context = fitCanvas(side, side, 1);
  const image = context.createImageData(side, side);
  for (let at = 0; at < side * side; at++) {
    const [r, g, b, alpha] = colorAt((at % side) / side, Math.floor(at / side) / side);
    image.data.set([r, g, b, alpha * 255], at * 4);
  }
  context.putImageData(image, 0, 0);
  return context.canvas;
}

export interface Scroll {
  scroll_speed_x: number;
  scroll_speed_y: number;
}

export const scroll = (x: number, y: number): Scroll => ({ scroll_speed_x: x, scroll_speed_y: y });

/** Repeats a picture, each copy `width` by `height`, and moves it along. */
export function tiled(
  picture: HTMLCanvasElement,
  width: number,
  height: number,
  { scroll_speed_x: speedX, scroll_speed_y: speedY }: Scroll,
  scene: Scene,
): Painter {
  let pattern: CanvasPattern | undefined;
  const [scaleX, scaleY] = [width / picture.width, height / picture.height];
  return {
    isStill: !speedX && !speedY,
    draw(context, seconds) {
      pattern ??= context.createPattern(picture, 'repeat') as CanvasPattern;
      const [x, y] = [wrap(seconds * speedX, width), wrap(seconds * speedY, height)];
      pattern.setTransform(new DOMMatrix([scaleX, 0, 0, scaleY, x, y]));
      context.fillStyle = pattern;
      // Wide enough to fill the canvas when a zoom shrinks it to a tenth.
      context.fillRect(-5 * scene.width, -5 * scene.height, 11 * scene.width, 11 * scene.height);
    },
  };
}

export const stacked = (...painters: Painter[]): Painter => ({
  isStill: painters.every(({ isStill }) => isStill),
  draw: (context, seconds) => painters.forEach((painter) => painter.draw(context, seconds)),
});
