import { cascade } from './cascade.js';
import { flow, fluid, nebula, plasma } from './clouds.js';
import { glitch, pixelate, tvStatic } from './interference.js';
import { level, pulse, shimmer, starfield } from './lights.js';
import { scroll, type Preset } from './painter.js';
import { diagonal, dots, grid, hexagonal, scanlines } from './patterns.js';

export const PRESETS: Record<string, Preset> = {
  grid,
  'grid-diagonal': diagonal,
  'grid-hexagonal': hexagonal,
  diagonal,
  hexagonal,
  dots,
  scanlines,
  starfield,
  nebula,
  cascade,
  fluid,
  plasma,
  flow,
  shimmer,
  pulse,
  level,
  static: tvStatic,
  pixelate,
  glitch,
};

const color = 'rgba(255, 255, 255, 0.3)';

/** A texture lies on a coloured shape, so its lines start out white. */
export const TEXTURE_DEFAULTS: Record<string, object> = {
  grid: { color, ...scroll(20, 0) },
  diagonal: { color, ...scroll(20, 20) },
  hexagonal: { color, hex_radius: 20, ...scroll(15, 0) },
};
