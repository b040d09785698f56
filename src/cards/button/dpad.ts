const ARM = 'M42 2.8A60 60 0 0 1 78 2.8V39H42Z';
const CORNER = 'M81 3.8A60 60 0 0 1 116.2 39H81Z';
const ARMS = ['up', 'right', 'down', 'left'];
const CORNERS = ['up-right', 'down-right', 'down-left', 'up-left'];

const rotatedPath = (id: string, shape: string, quarter: number): string =>
  `<path id="${id}" d="${shape}" transform="rotate(${quarter * 90} 60 60)"/>`;

const SHAPES = [
  '<rect id="center" x="42" y="42" width="36" height="36"/>',
  ...ARMS.map((id, quarter) => rotatedPath(id, ARM, quarter)),
  ...CORNERS.map((id, quarter) => rotatedPath(id, CORNER, quarter)),
];

/** The D-pad: a disc cut into a cross and four corners. */
export const DPAD = `<svg viewBox="0 0 120 120">${SHAPES.join('')}</svg>`;

/** The default icons of the D-pad's segments. */
export const DPAD_ICONS: Record<string, string> = Object.fromEntries(
  ARMS.map((id) => [id, `mdi:chevron-${id}`]),
);
