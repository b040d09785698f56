import { t } from '../i18n/index.js';

/** Edit distance, where swapping two neighbouring letters counts as one edit. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? older[j - 1] : undefined;
      const costs = [row[j], above[j + 1], swapped].map((cost) => (cost ?? Infinity) + 1);
      row.push(Math.min(...costs, (above[j] ?? 0) + Number(a[i] !== b[j])));
    }
    [older, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

/** ` Did you mean "x"?` for the nearest candidate, or nothing if none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  let best: string | undefined;
  let limit = Math.min(3, Math.max(1, Math.floor(word.length / 3))) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= limit) continue;
    const slips = distance(word.toLowerCase(), candidate.toLowerCase());
    if (slips < limit) [best, limit] = [candidate, slips];
  }
  return best === undefined ? '' : ` ${t('validation.did_you_mean', { name: best })}`;
}
