import { clamp } from '../../core/objects.js';
import { mixColors, type Rgba } from '../../theme/rgba.js';
import { bitmap, preset, times, type Painter, type Scene } from './painter.js';

const SIDE = 128;

/** Random blocks. One picture shown from a new place each frame looks like a new picture. */
function snow(scene: Scene, blockSize: number, fps: number, colorOf: () => Rgba): Painter {
  const block = clamp(Math.round(blockSize), 1, 200);
  const picture = bitmap(SIDE, colorOf);
  const side = SIDE * block;
  const start = (): number => -Math.floor(Math.random() * SIDE) * block;
  return {
    block,
    fps,
    draw(context) {
      context.imageSmoothingEnabled = false;
      for (let y = start(); y < scene.height; y += side) {
        for (let x = start(); x < scene.width; x += side)
          context.drawImage(picture, x, y, side, side);
      }
    },
  };
}

const gray = (light: number): Rgba => [light, light, light, 1];

export const tvStatic = preset(
  { opacity: 0.3, scale: 3, color: '#ffffff', tintStrength: 0.5 },
  (p, scene) => {
    const [r, g, b] = mixColors(gray(255), scene.rgba(p.color), clamp(p.tintStrength, 0, 1));
    return snow(scene, p.scale, 15, () => {
      const light = Math.random();
      return [r * light, g * light, b * light, 1];
    });
  },
);

export const pixelate = preset(
  { opacity: 0.45, pixelSize: 16, variance: 0.35, baseLight: 80 },
  (p, scene) => {
    // Both are written as a fraction of white or as a level out of 255.
    const level = (value: number): number => (value <= 1 ? value * 255 : value);
    const light = (): number => level(p.baseLight) + (Math.random() - 0.5) * 2 * level(p.variance);
    // Large blocks count as flashes.
    return snow(scene, p.pixelSize, 3, () => gray(light()));
  },
);

export const glitch = preset(
  { opacity: 0.6, intensity: 0.08, maxShift: 40, bandHeight: 4, fps: 12 },
  (p, { width, height }) => {
    const band = clamp(Math.round(p.bandHeight), 1, 200);
    const tears = Math.ceil((height / band) * clamp(p.intensity, 0, 1));
    return {
      block: Math.min(band, 4),
      fps: clamp(p.fps, 1, 30),
      draw(context) {
        times(tears, () => {
          const y = Math.floor((Math.random() * height) / band) * band;
          const length = width * (0.05 + Math.random() * 0.4);
          const x = Math.random() * (width + length) - length;
          const shift = (Math.random() * 2 - 1) * p.maxShift;
          // A torn line, with its red and its cyan slipped to either side.
          ['#f24a', '#fff8', '#2efa'].forEach((color, at) => {
            context.fillStyle = color;
            context.fillRect(x + (at - 1) * shift, y, length, band);
          });
        });
      },
    };
  },
);
