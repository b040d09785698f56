import { clamp, toList } from '../../core/objects.js';
import type { Rgba } from '../../theme/rgba.js';
import {
  between,
  bitmap,
  preset,
  scroll,
  seededRandom,
  stacked,
  tiled,
  times,
  TURN,
  wrap,
  type Painter,
  type Scene,
  type Scroll,
} from './painter.js';

const LATTICE = 64;
/** How many blobs fit across one tile of noise. */
const CELLS = 4;

/** Smooth noise from 0 to 1, which repeats every `CELLS` in both directions. */
function noise(seed: number, octaves: number): (x: number, y: number) => number {
  const heights = times(LATTICE * LATTICE, seededRandom(seed));
  const ease = (fraction: number): number => fraction * fraction * (3 - 2 * fraction);
  return (x, y) => {
    let sum = 0.5;
    for (let zoom = 1; zoom < 2 ** clamp(octaves, 1, 5); zoom *= 2) {
      const [left, top] = [Math.floor(x * zoom), Math.floor(y * zoom)];
      const at = (column: number, row: number): number =>
        heights[wrap(row, CELLS * zoom) * LATTICE + wrap(column, CELLS * zoom)] as number;
      const along = (row: number): number =>
        between(at(left, row), at(left + 1, row), ease(x * zoom - left));
      sum += (between(along(top), along(top + 1), ease(y * zoom - top)) - 0.5) / zoom;
    }
    return clamp(sum, 0, 1);
  };
}

const faded = ([r, g, b, alpha]: Rgba, fraction: number): Rgba => [r, g, b, alpha * fraction];

type Wash = Scroll & { base_frequency: number; num_octaves: number; wave_scale?: number };

/** One colour, as thick as the noise is high. `stretch` draws the blobs out into streaks. */
function wash(p: Wash, scene: Scene, color: Rgba, seed: number, stretch = 1): Painter {
  const side = CELLS / clamp(p.base_frequency, 0.001, 0.5);
  const heightAt = noise(seed + scene.copy, p.num_octaves);
  const warp = ((p.wave_scale ?? 0) * stretch) / side;
  const picture = bitmap(96, (x, y) =>
    faded(color, heightAt(x * CELLS, (y + warp * Math.sin(2 * TURN * x)) * CELLS) ** 2),
  );
  return tiled(picture, side, side / stretch, p, scene);
}

/** Two washes that slide across each other look like one that swirls. */
const crossed = (p: Wash, scene: Scene, first: Rgba, second: Rgba): Painter =>
  stacked(
    wash(p, scene, first, 1),
    wash({ ...p, ...scroll(p.scroll_speed_x * 0.4, -p.scroll_speed_y) }, scene, second, 20),
  );

export const fluid = preset(
  { color: 'rgba(100, 180, 255, 0.8)', base_frequency: 0.01, num_octaves: 4, ...scroll(7, 10) },
  (p, scene) => crossed(p, scene, scene.rgba(p.color), faded(scene.rgba(p.color), 0.6)),
);

export const plasma = preset(
  {
    color_a: 'rgba(80, 0, 255, 0.9)',
    color_b: 'rgba(255, 40, 120, 0.9)',
    base_frequency: 0.012,
    num_octaves: 2,
    ...scroll(8, 5),
  },
  (p, scene) => crossed(p, scene, scene.rgba(p.color_a), scene.rgba(p.color_b)),
);

export const flow = preset(
  {
    color: 'rgba(0, 200, 255, 0.7)',
    base_frequency: 0.012,
    num_octaves: 2,
    wave_scale: 8,
    ...scroll(50, 0),
  },
  (p, scene) => wash(p, scene, scene.rgba(p.color), 1, 6),
);

export const nebula = preset(
  {
    cloud_count: 4,
    min_radius: 0.15,
    max_radius: 0.4,
    min_opacity: 0.3,
    max_opacity: 0.8,
    colors: ['#ff00ff'] as unknown,
    turbulence: 0.5,
    noise_scale: 0.003,
    seed: 1,
    ...scroll(5, 5),
  },
  (p, { width, height, copy, rgba }) => {
    const random = seededRandom(p.seed + copy);
    const colors = toList(p.colors);
    const heightAt = noise(p.seed, 3);
    const clouds = times(clamp(p.cloud_count, 1, 10), (at) => {
      const radius = between(p.min_radius, p.max_radius, random()) * Math.max(width, height);
      const opacity = between(p.min_opacity, p.max_opacity, random());
      const color = faded(rgba(colors[at % colors.length]), opacity);
      const grain = radius * p.noise_scale * 8;
      const picture = bitmap(48, (x, y) => {
        const core = Math.max(0, 1 - 2 * Math.hypot(x - 0.5, y - 0.5));
        return faded(
          color,
          core * between(1, 2 * heightAt(at + x * grain, y * grain), p.turbulence),
        );
      });
      return { picture, side: 2 * radius, x: random() * width, y: random() * height };
    });
    return {
      isStill: !p.scroll_speed_x && !p.scroll_speed_y,
      draw(context, seconds) {
        for (const { picture, side, x, y } of clouds) {
          const left = wrap(x + side / 2 + seconds * p.scroll_speed_x, width + side) - side;
          const top = wrap(y + side / 2 + seconds * p.scroll_speed_y, height + side) - side;
          context.drawImage(picture, left, top, side, side);
        }
      },
    };
  },
);
