import { sum } from '../../core/number.js';
import { HEADING_ROWS, rowsOf, type Panel } from './lines.js';

/** Columns that differ by more than this are worth a heading that is said twice. */
const UNEVEN_ROWS = 2;
/** Further up, a long view is even enough, and its order matters more. */
const MOVABLE_PANELS = 4;

/** Lower is more even. */
const unevenness = (columns: Panel[][]): number =>
  sum(columns.map((column) => rowsOf(column) ** 2));
const spread = (columns: Panel[][]): number =>
  Math.max(...columns.map(rowsOf)) - Math.min(...columns.map(rowsOf));

const cut = (panel: Panel, at: number): Panel[] => [
  { ...panel, lines: panel.lines.slice(0, at) },
  { ...panel, lines: panel.lines.slice(at), firstLine: (panel.firstLine ?? 0) + at },
];

const cutsOf = (panel: Panel): Panel[][] =>
  panel.lines.flatMap(({ tiles }, at) => (at && !tiles[0]?.follows ? [cut(panel, at)] : []));

/** Every arrangement that moving one panel, or swapping two, gives. The view's first panel stays. */
function* neighbours(columns: Panel[][]): Generator<Panel[][]> {
  const movable = (column: Panel[]): Panel[] =>
    column.slice(-MOVABLE_PANELS).filter(({ index }) => index > 0);
  for (const from of columns) {
    for (const to of columns.filter((each) => each !== from)) {
      for (const panel of movable(from)) {
        for (const other of [undefined, ...movable(to)]) {
          yield columns.map((column) => {
            if (column === to) return [...to.filter((each) => each !== other), panel];
            return column === from
              ? [...from.filter((each) => each !== panel), ...(other ? [other] : [])]
              : column;
          });
        }
      }
    }
  }
}

/** Each panel goes to the shortest column, and then the last few change places while that helps. */
function deal(panels: Panel[], count: number): Panel[][] {
  let columns = Array.from({ length: count }, (): Panel[] => []);
  for (const panel of panels) {
    const heights = columns.map(rowsOf);
    columns[heights.indexOf(Math.min(...heights))]?.push(panel);
  }
  for (let before; before !== columns && spread(columns) > 1;) {
    before = columns;
    for (const next of neighbours(before))
      if (unevenness(next) < unevenness(columns)) columns = next;
  }
  return columns;
}

/** Cuts the longest panel of the highest column, so that its second part fills the lowest. */
function withOneCut(columns: Panel[][]): Panel[][] | undefined {
  const heights = columns.map(rowsOf);
  const highest = columns[heights.indexOf(Math.max(...heights))] as Panel[];
  const lowest = columns[heights.indexOf(Math.min(...heights))];
  const [panel] = highest
    .filter((each) => cutsOf(each).length)
    .sort((a, b) => rowsOf([b]) - rowsOf([a]));
  if (!panel) return undefined;
  // Columns that are still empty each want their share of it too.
  const wanted =
    Math.min(spread(columns) / 2, sum(heights) / columns.length - Math.min(...heights)) +
    HEADING_ROWS;
  const miss = ([, rest]: Panel[]): number => Math.abs(rowsOf([rest as Panel]) - wanted);
  const [head, rest] = cutsOf(panel).sort((a, b) => miss(a) - miss(b))[0] as [Panel, Panel];
  return columns.map((column) =>
    column === lowest ? [...column, rest] : column.map((each) => (each === panel ? head : each)),
  );
}

const byPlace = (a: Panel, b: Panel): number =>
  a.index - b.index || (a.firstLine ?? 0) - (b.firstLine ?? 0);

/** Parts of one block that ended up in one column are one panel again. */
function inOrder(column: Panel[]): Panel[] {
  const joined: Panel[] = [];
  for (const panel of [...column].sort(byPlace)) {
    const last = joined[joined.length - 1];
    if (last?.index === panel.index)
      joined[joined.length - 1] = { ...last, lines: [...last.lines, ...panel.lines] };
    else joined.push(panel);
  }
  return joined;
}

/**
 * Spreads panels over at most `count` columns of nearly one height. A panel is cut in two only
 * if a column would be empty, far too short, or need scrolling past `rows` without that.
 */
export function intoColumns(panels: Panel[], count: number, rows: number): Panel[][] {
  let columns = deal(panels, count);
  for (let cuts = 0; cuts < 2 * count; cuts++) {
    const heights = columns.map(rowsOf);
    const [lowest, highest] = [Math.min(...heights), Math.max(...heights)];
    const isPoor =
      highest > rows ? highest - lowest > UNEVEN_ROWS : lowest < Math.min(highest / 2, rows / 4);
    const next = isPoor && withOneCut(columns);
    if (!next || (lowest > 0 && unevenness(next) >= unevenness(columns))) break;
    columns = next;
  }
  return columns
    .filter((column) => column.length)
    .map(inOrder)
    .sort(([a], [b]) => byPlace(a as Panel, b as Panel));
}
