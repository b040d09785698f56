import { clamp } from '../../core/objects.js';
import {
  fitCanvas,
  preset,
  scroll,
  stacked,
  tiled,
  times,
  TURN,
  type Context,
  type Painter,
  type Scene,
  type Scroll,
} from './painter.js';

const LINES = {
  color: 'rgba(255, 153, 102, 0.3)',
  line_width: 1,
  fill_color: '',
  show_border_lines: false,
};

const MAJOR = {
  color_major: '',
  line_width_minor: 0,
  line_width_major: 2,
  major_row_interval: 0,
  major_col_interval: 0,
};

const size = (pixels: number): number => clamp(pixels, 2, 1000);
const interval = (every: number): number => clamp(Math.round(every), 1, 20);

/** Draws one tile in the effect's colour and line width, and repeats it. */
function pattern(
  p: Scroll & Partial<typeof LINES>,
  scene: Scene,
  width: number,
  height: number,
  drawTile: (tile: Context) => void,
): Painter {
  const tile = fitCanvas(width, height, scene.density);
  const usePen = (context: Context): void => {
    context.strokeStyle = context.fillStyle = scene.css(p.color);
    context.lineWidth = p.line_width ?? 1;
  };
  tile.fillStyle = scene.css(p.fill_color);
  tile.fillRect(0, 0, width, height);
  usePen(tile);
  drawTile(tile);
  const tiles = tiled(tile.canvas, width, height, p, scene);
  if (!p.show_border_lines) return tiles;
  return stacked(tiles, {
    isStill: true,
    draw(context) {
      usePen(context);
      context.strokeRect(0.5, 0.5, scene.width - 1, scene.height - 1);
    },
  });
}

/** Takes up the pen for a major or a minor line, and returns its width. */
function pen(
  tile: Context,
  p: typeof LINES & typeof MAJOR,
  scene: Scene,
  isMajor: boolean,
): number {
  tile.strokeStyle = tile.fillStyle = scene.css((isMajor && p.color_major) || p.color);
  return (tile.lineWidth = isMajor ? p.line_width_major : p.line_width_minor || p.line_width);
}

export const grid = preset(
  {
    ...LINES,
    ...MAJOR,
    ...scroll(20, 20),
    line_spacing: 40,
    num_rows: 0,
    num_cols: 0,
    pattern: 'both',
  },
  (p, scene) => {
    const stepX = size(p.num_cols > 0 ? scene.width / p.num_cols : p.line_spacing);
    const stepY = size(p.num_rows > 0 ? scene.height / p.num_rows : p.line_spacing);
    const [columns, rows] = [interval(p.major_col_interval), interval(p.major_row_interval)];
    const [width, height] = [stepX * columns, stepY * rows];
    return pattern(p, scene, width, height, (tile) => {
      times(p.pattern === 'horizontal' ? 0 : columns, (at) => {
        tile.fillRect(at * stepX, 0, pen(tile, p, scene, !at && p.major_col_interval > 0), height);
      });
      times(p.pattern === 'vertical' ? 0 : rows, (at) => {
        tile.fillRect(0, at * stepY, width, pen(tile, p, scene, !at && p.major_row_interval > 0));
      });
    });
  },
);

export const diagonal = preset({ ...LINES, ...scroll(30, 0), line_spacing: 40 }, (p, scene) => {
  const side = size(p.line_spacing);
  return pattern(p, scene, side, side, (tile) => {
    // The neighbours' lines clip this tile's corners.
    for (const offset of [0, side, 2 * side]) {
      tile.moveTo(-side, offset + side);
      tile.lineTo(2 * side, offset - 2 * side);
    }
    tile.stroke();
  });
});

export const hexagonal = preset(
  { ...LINES, ...MAJOR, ...scroll(10, 10), hex_radius: 30 },
  (p, scene) => {
    const radius = size(p.hex_radius);
    const [stepX, stepY] = [radius * Math.sqrt(3), radius * 1.5];
    const [columns, rowInterval] = [interval(p.major_col_interval), interval(p.major_row_interval)];
    // Odd rows are shifted, so only an even number of them repeats.
    const rows = rowInterval * (1 + (rowInterval % 2));
    const hasMajors = p.major_row_interval > 0 || p.major_col_interval > 0;
    return pattern(p, scene, stepX * columns, stepY * rows, (tile) => {
      for (const isMajor of hasMajors ? [false, true] : [false]) {
        tile.beginPath();
        for (let row = -1; row <= rows; row++) {
          for (let column = -1; column <= columns; column++) {
            if (isMajor && (row % rowInterval || column % columns)) continue;
            const [x, y] = [(column + (row & 1) / 2) * stepX, row * stepY];
            times(7, (corner) => {
              const angle = (corner * TURN) / 6;
              const step = corner ? 'lineTo' : 'moveTo';
              tile[step](x + radius * Math.sin(angle), y + radius * Math.cos(angle));
            });
          }
        }
        pen(tile, p, scene, isMajor);
        tile.stroke();
      }
    });
  },
);

export const dots = preset(
  { color: 'rgba(255, 255, 255, 0.4)', dot_radius: 2, spacing: 20, ...scroll(15, 0) },
  (p, scene) => {
    const side = size(p.spacing);
    return pattern(p, scene, side, side, (tile) => {
      tile.arc(side / 2, side / 2, Math.abs(p.dot_radius), 0, TURN);
      tile.fill();
    });
  },
);

export const scanlines = preset(
  {
    color: 'rgba(0, 0, 0, 0.25)',
    line_spacing: 4,
    line_width: 1.5,
    direction: 'horizontal',
    ...scroll(0, 0),
  },
  (p, scene) => {
    const side = size(p.line_spacing);
    const isVertical = p.direction === 'vertical';
    const lines = pattern(p, scene, side, side, (tile) =>
      tile.fillRect(0, 0, isVertical ? p.line_width : side, isVertical ? side : p.line_width),
    );
    return { ...lines, isBanded: !isVertical };
  },
);
