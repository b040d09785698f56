import type { ButtonConfig, SegmentConfig } from './schema.js';

const ARMS = ['up', 'right', 'down', 'left'];
const CORNERS = ['up-right', 'down-right', 'down-left', 'up-left'];

const rotatedPath = (id: string, shape: string, quarter: number): string =>
  `<path id="${id}" d="${shape}" transform="rotate(${quarter * 90} 60 60)"/>`;

/** A D-pad from its centre, its upper arm and its upper right corner. */
function dpad(center: string, arm: string, corner: string): string {
  const shapes = [
    `<path id="center" d="${center}"/>`,
    ...ARMS.map((id, quarter) => rotatedPath(id, arm, quarter)),
    ...CORNERS.map((id, quarter) => rotatedPath(id, corner, quarter)),
  ];
  return `<svg viewBox="0 0 120 120">${shapes.join('')}</svg>`;
}

/** A disc cut into a cross and four corners. */
const disc = (): string =>
  dpad('M42 42h36v36H42Z', 'M42 2.8A60 60 0 0 1 78 2.8V39H42Z', 'M81 3.8A60 60 0 0 1 116.2 39H81Z');

/** The whole cross is the centre, and the directions are its tips. */
const cross = (): string =>
  dpad(
    'M51 18h18v33h33v18H69v33H51V69H18V51h33Z',
    'M51 1.7A59 59 0 0 1 69 1.7V16H51Z',
    'M71 2A59 59 0 0 1 118 49H71Z',
  );

/** A round centre in a ring of eight keys. */
const ring = (): string =>
  dpad(
    'M60 39a21 21 0 0 0 0 42a21 21 0 0 0 0-42Z',
    'M31.8 7A60 60 0 0 1 88.2 7L70.3 38.3A24 24 0 0 0 49.7 38.3Z',
    'M90.9 8.6A60 60 0 0 1 111.4 29.1L86.3 43.4A31 31 0 0 0 76.6 33.7Z',
  );

const BRACKET =
  'M44 4A76 76 0 0 0 20.2 45H33.5A66 66 0 0 1 58 4ZM19.6 48A76 76 0 0 0 19.6 72H33A66 66 0 0 1 33 48ZM20.2 75A76 76 0 0 0 44 116H58A66 66 0 0 1 33.5 75Z';

const brackets = (): string =>
  `<svg viewBox="14 0 212 120"><path id="left" d="${BRACKET}"/>` +
  `<path id="right" d="${BRACKET}" transform="matrix(-1 0 0 1 240 0)"/></svg>`;

const ARROWS = Object.fromEntries(ARMS.map((id) => [id, `mdi:chevron-${id}`]));

/** A drawing that comes with the button. */
export interface Graphic {
  markup: string;
  segments?: Record<string, SegmentConfig>;
  /** The default icons of its segments. */
  icons?: Record<string, string>;
}

export function graphicOf(config: ButtonConfig): Graphic | undefined {
  const { segments } = config.dpad ?? {};
  switch (config.component) {
    case 'dpad':
      return config.look === 'original'
        ? { markup: cross(), segments }
        : { markup: disc(), segments, icons: ARROWS };
    case 'dpad_voyager':
      return { markup: ring(), segments: config.dpad_voyager?.segments ?? segments, icons: ARROWS };
    case 'brackets':
      return { markup: brackets(), segments: config.brackets?.segments };
    default:
      return undefined;
  }
}
