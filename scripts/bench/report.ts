import type { Sample } from './measure.js';

/** The samples of each subject, one a round. */
export type Samples = Map<string, Sample[]>;

export interface Budget {
  label: string;
  limit: number;
  figure(of: (subject: string, measure: string) => number): number;
}

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

const rounded = (value: number): string =>
  Number.isInteger(value) || value >= 100 ? value.toFixed(0) : value.toFixed(value < 10 ? 2 : 1);

/** A Markdown table, padded so that it reads well in a terminal too. */
export function formatTable(head: string[], rows: string[][]): string {
  const widths = head.map((_, at) =>
    Math.max(3, ...[head, ...rows].map((row) => row[at]?.length ?? 0)),
  );
  const line = (cells: string[]): string =>
    `| ${widths.map((width, at) => (cells[at] ?? '').padEnd(width)).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

const medianOf = (samples: Sample[] = [], measure: string): number =>
  median(samples.map((sample) => sample[measure] ?? NaN));

export function mediansTable(samples: Samples): string {
  const measures = Object.keys([...samples.values()][0]?.[0] ?? {});
  return formatTable(
    ['', ...measures],
    [...samples].map(([name, rounds]) => [
      name,
      ...measures.map((measure) => rounded(medianOf(rounds, measure))),
    ]),
  );
}

export interface Verdict {
  row: string[];
  isMet: boolean;
}

export const VERDICT_HEAD = ['Budget', 'Measured', 'At most', 'Single rounds', ''];

/**
 * Judges by medians, unless a subject was left out. The single rounds' range shows how much of a
 * miss may be noise.
 */
export function judge(budget: Budget, samples: Samples): Verdict[] {
  const figure = budget.figure((subject, measure) => medianOf(samples.get(subject), measure));
  if (Number.isNaN(figure)) return [];
  const perRound = ([...samples.values()][0] ?? []).map((_, round) =>
    budget.figure((subject, measure) => samples.get(subject)?.[round]?.[measure] ?? NaN),
  );
  const isMet = figure <= budget.limit;
  const spread =
    perRound.length < 2
      ? ''
      : `${rounded(Math.min(...perRound))} to ${rounded(Math.max(...perRound))}`;
  return [
    {
      isMet,
      row: [budget.label, rounded(figure), String(budget.limit), spread, isMet ? 'met' : 'MISSED'],
    },
  ];
}
