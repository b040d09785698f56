// Columns that are read as a newspaper's are: down the first, and on at the top of the next.
import { rowsOf, STEP, type Panel } from './lines.js';

/** What cutting a panel costs, against the squares of the rows by which columns are uneven. */
const CUT_COST = 6;
const SCROLL_COST = 100;
/** A column ends at one of this many places, the nearest to its even share. */
const CANDIDATES = 10;

/** A place where a column can begin: a line of a panel, and the rows that come before it. */
interface Start {
  panel: number;
  line: number;
  top: number;
}

function startsOf(panels: Panel[]): Start[] {
  let top = 0;
  const starts = panels.flatMap((each, panel) => {
    const above = top;
    top += rowsOf([each]) + STEP;
    return each.lines.flatMap(({ tiles }, line) => {
      if (line && tiles[0]?.follows) return [];
      const within = line && rowsOf([{ ...each, lines: each.lines.slice(0, line) }]);
      return [{ panel, line, top: above + within }];
    });
  });
  return [...starts, { panel: panels.length, line: 0, top }];
}

const between = (panels: Panel[], from: Start, to: Start): Panel[] =>
  panels.slice(from.panel, to.panel + Number(to.line > 0)).map((panel, at) => {
    const firstLine = at ? 0 : from.line;
    const end = from.panel + at === to.panel ? to.line : undefined;
    return { ...panel, firstLine, lines: panel.lines.slice(firstLine, end) };
  });

/** Spreads panels over at most `count` columns of nearly one height, and keeps their order. */
export function flowIntoColumns(panels: Panel[], count: number, rows: number): Panel[][] {
  const starts = startsOf(panels);
  const last = starts[starts.length - 1] as Start;
  const wanted = Math.min(count, starts.length - 1);
  const share = last.top / wanted;
  // For each place, the cheapest columns that end there.
  let ways = [{ end: starts[0] as Start, cost: 0, columns: [] as Panel[][] }];
  for (let column = 1; column <= wanted; column++) {
    const miss = ({ top }: Start): number => Math.abs(top - column * share);
    const possible = starts.slice(column, starts.length - (wanted - column));
    const ends =
      column === wanted ? [last] : possible.sort((a, b) => miss(a) - miss(b)).slice(0, CANDIDATES);
    const before = ways;
    ways = ends.flatMap((end) =>
      before
        .filter((way) => way.end.top < end.top)
        .map((way) => {
          const next = between(panels, way.end, end);
          const height = rowsOf(next);
          const scrolls = height > rows && share <= rows;
          const cost =
            way.cost +
            (height - share) ** 2 +
            (end.line ? CUT_COST : 0) +
            (scrolls ? SCROLL_COST : 0);
          return { end, cost, columns: [...way.columns, next] };
        })
        .sort((a, b) => a.cost - b.cost)
        .slice(0, 1),
    );
  }
  return ways[0]?.columns ?? [panels];
}
