import { html, svg, type TemplateResult } from 'lit';
import type { Box } from './holes.js';

const MIN_CHART_HEIGHT = 130;
const ROW_PITCH = 16;
const ROW_HEIGHT = 4;
/** More rows than this are a wall of noise, so a higher hole gets a grid. */
const MAX_ROWS = 12;
const AREA_PER_STAR = 4200;
const MAX_STARS = 120;

/** A fixed scatter between 0 and 1, so that the trim is the same at every drawing. */
const scatter = (index: number, salt: number): number =>
  Math.abs(Math.sin(index * 12.9898 + salt * 78.233) * 43758.5453) % 1;

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

const dot = (x: number, y: number): string => `M${x.toFixed(1)} ${y.toFixed(1)}h0`;

/** Rows of broken lines, like the far end of a console's data. */
function renderRows({ width, height, left }: Box): TemplateResult {
  const count = Math.floor(height / ROW_PITCH);
  const rows = times(count, (row) => {
    const y = height - ROW_HEIGHT - row * ROW_PITCH;
    const dashes = times(7, (at) => `${Math.round(scatter(row * 7 + at, left) ** 2 * 90)} 10`);
    return svg`<path class=${row % 3 === 1 ? 'second' : ''} d="M2 ${y}H${width - 2}"
      stroke-width=${ROW_HEIGHT} stroke-dasharray=${dashes.join(' ')} />`;
  });
  return html`<svg class="rows">${rows}</svg>`;
}

/** A star with its planets' orbits, among other stars. */
function renderOrbits({ width, height }: Box): TemplateResult {
  const [x, y] = [width / 2, height / 2];
  const radiusY = Math.min(y - 22, x - 40);
  const radiusX = Math.min(x - 40, radiusY * 3.4);
  const orbits = [0.22, 0.44, 0.7, 1].map((share, at) => {
    const angle = 0.7 + at * 2.3;
    const [rx, ry] = [radiusX * share, radiusY * share];
    return svg`<ellipse cx=${x} cy=${y} rx=${rx} ry=${ry} stroke-width="1.5" />
      <path class="second" stroke-width=${7 + at * 2}
        d=${dot(x + rx * Math.cos(angle), y + ry * Math.sin(angle))} />`;
  });
  const count = Math.min(MAX_STARS, Math.round((width * height) / AREA_PER_STAR));
  const stars = times(count, (at) =>
    dot(30 + scatter(at, 1) * (width - 60), 22 + scatter(at, 2) * (height - 38)),
  );
  return html`<svg>
    <path class="stars" d=${stars.join('')} stroke-width="2.5" />
    ${orbits}
    <path class="sun" d=${dot(x, y)} stroke-width="16" />
  </svg>`;
}

/** The largest hole becomes a star chart, and the others stay plain beside it. */
export function renderHoles(holes: Box[]): TemplateResult[] {
  const [chart] = holes
    .filter(({ height }) => height >= MIN_CHART_HEIGHT)
    .sort((a, b) => b.width * b.height - a.width * a.height);
  return holes.map((hole) => {
    const { left, top, width, height } = hole;
    const hasBrackets = hole === chart || height > (MAX_ROWS + 1) * ROW_PITCH;
    const inside = hasBrackets
      ? html`<i></i>${hole === chart ? renderOrbits(hole) : ''}`
      : renderRows(hole);
    return html`<div
      class="hole ${hasBrackets ? 'brackets' : ''}"
      style="left:${left}px;top:${top}px;width:${width}px;height:${height}px"
    >${inside}</div>`;
  });
}
