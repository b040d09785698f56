import type { Effect } from './fields.js';
import { between, times, wrap, type Painter, type Scene } from './painter.js';

/** Copies of an effect that grow from the middle, one behind another. */
export function zoomed(
  {
    layers = 4,
    scale_from: from = 0.5,
    scale_to: to = 2,
    duration = 15,
    opacity_fade_in: fadedIn = 15,
    opacity_fade_out: fadesOut = 75,
  }: NonNullable<Effect['zoom']>,
  scene: Scene,
  create: (scene: Scene) => Painter,
): Painter {
  const copies = times(layers, (copy) => create({ ...scene, copy }));
  const [x, y] = [scene.width / 2, scene.height / 2];
  return {
    draw(context, seconds) {
      copies.forEach((painter, at) => {
        const percent = 100 * wrap(seconds / duration + at / copies.length, 1);
        const scale = between(from, to, percent / 100);
        context.save();
        context.globalAlpha = Math.min(1, percent / fadedIn, (100 - percent) / (100 - fadesOut));
        context.transform(scale, 0, 0, scale, x * (1 - scale), y * (1 - scale));
        painter.draw(context, seconds);
        context.restore();
      });
    },
  };
}
