import { clamp, toList } from '../../core/objects.js';
import { rgbaText } from '../../theme/rgba.js';
import { between, preset, scroll, seededRandom, times, TURN, wrap, type Scene } from './painter.js';

/** Fading to plain `transparent` would pass through grey. */
function clear(scene: Scene, color: string): string {
  const [r, g, b] = scene.rgba(color);
  return rgbaText([r, g, b, 0]);
}

export const starfield = preset(
  {
    count: 150,
    min_radius: 0.5,
    max_radius: 2,
    min_opacity: 0.3,
    max_opacity: 1,
    colors: ['#ffffff'] as unknown,
    parallax_layers: 3,
    depth_factor: 0.5,
    seed: 1,
    ...scroll(30, 0),
  },
  (p, { width, height, copy, rgba }) => {
    const random = seededRandom(p.seed + copy);
    const colors = toList(p.colors).map(rgba);
    const layers = clamp(Math.round(p.parallax_layers), 1, 5);
    const stars = times(clamp(p.count, 0, 2000), (at) => {
      const [r, g, b, alpha] = colors[Math.floor(random() * colors.length)] ?? rgba('');
      return {
        x: random() * width,
        y: random() * height,
        radius: Math.abs(between(p.min_radius, p.max_radius, random() ** 2)),
        pace: 1 - (p.depth_factor * (at % layers)) / Math.max(1, layers - 1),
        color: rgbaText([r, g, b, alpha * between(p.min_opacity, p.max_opacity, random())]),
      };
    });
    return {
      isStill: !p.scroll_speed_x && !p.scroll_speed_y,
      draw(context, seconds) {
        for (const { x, y, radius, pace, color } of stars) {
          const left = wrap(x + seconds * pace * p.scroll_speed_x, width);
          const top = wrap(y + seconds * pace * p.scroll_speed_y, height);
          context.fillStyle = color;
          context.beginPath();
          context.arc(left, top, radius, 0, TURN);
          context.fill();
        }
      },
    };
  },
);

export const shimmer = preset(
  { color: 'rgba(255, 255, 255, 0.55)', highlight_width: 0.35, speed: 2.5, angle: 30 },
  (p, scene) => {
    const { width, height } = scene;
    const [cos, sin] = [Math.cos((p.angle * TURN) / 360), Math.sin((p.angle * TURN) / 360)];
    const half = (clamp(p.highlight_width, 0.01, 1) * width) / 2;
    const reach = (Math.abs(cos) * width + Math.abs(sin) * height) / 2 + half;
    const [bright, edge] = [scene.css(p.color), clear(scene, p.color)];
    return {
      isStill: !p.speed,
      draw(context, seconds) {
        const middle = between(
          -reach,
          reach,
          wrap(0.5 + (seconds * clamp(p.speed, -20, 20)) / 8, 1),
        );
        const point = (along: number) =>
          [width / 2 + along * cos, height / 2 + along * sin] as const;
        const band = context.createLinearGradient(...point(middle - half), ...point(middle + half));
        [edge, bright, edge].forEach((color, at) => band.addColorStop(at / 2, color));
        context.fillStyle = band;
        context.fillRect(0, 0, width, height);
      },
    };
  },
);

export const pulse = preset(
  { color: 'rgba(255, 80, 0, 0.8)', speed: 1.2, radius: 0.7, min_size: 0.15 },
  (p, scene) => {
    const [x, y] = [scene.width / 2, scene.height / 2];
    const [bright, edge] = [scene.css(p.color), clear(scene, p.color)];
    return {
      isStill: !p.speed,
      draw(context, seconds) {
        const breath = (1 + Math.cos(seconds * clamp(p.speed, 0, 3) * TURN)) / 2;
        const radius = Math.abs(2 * Math.hypot(x, y) * p.radius * between(p.min_size, 1, breath));
        const glow = context.createRadialGradient(x, y, 0, x, y, radius);
        glow.addColorStop(0, bright);
        glow.addColorStop(1, edge);
        context.fillStyle = glow;
        context.fillRect(0, 0, 2 * x, 2 * y);
      },
    };
  },
);

export const level = preset(
  {
    color: 'rgba(0, 200, 100, 0.7)',
    fill_pct: 50,
    direction: 'up',
    edge_glow: true,
    wave_height: 4,
    wave_speed: 20,
    wave_count: 4,
  },
  (p, { width, height, css }) => {
    const fraction = clamp(p.fill_pct / 100, 0, 1);
    const isSideways = p.direction === 'right';
    const hasEdge = fraction > 0 && fraction < 1;
    const swell = hasEdge && !isSideways ? p.wave_height : 0;
    const color = css(p.color);
    return {
      isStill: !swell || !p.wave_speed,
      draw(context, seconds) {
        const edge = new Path2D();
        if (isSideways) [0, height].forEach((y) => edge.lineTo(width * fraction, y));
        for (let x = width; !isSideways && x > -3; x -= 3) {
          const phase = ((x - seconds * p.wave_speed) / width) * p.wave_count * TURN;
          edge.lineTo(x, height * (1 - fraction) + swell * Math.sin(phase));
        }
        const body = new Path2D(edge);
        body.lineTo(0, height);
        body.lineTo(isSideways ? 0 : width, isSideways ? 0 : height);
        context.fillStyle = color;
        context.fill(body);
        context.strokeStyle = '#fff9';
        if (p.edge_glow && hasEdge) context.stroke(edge);
      },
    };
  },
);
