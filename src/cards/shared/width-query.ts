import { memoize } from '../../core/memo.js';

type WidthTest = (width: number) => boolean;

const COMPARISONS: Record<string, (left: number, right: number) => boolean> = {
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};
const RANGE = /^\((?:(\d*\.?\d+)(?:px)?([<>]=?))?width(?:([<>]=?)(\d*\.?\d+)(?:px)?)?\)$/;

function parseCondition(condition: string): WidthTest | undefined {
  const range = condition.replace('min-width:', 'width>=').replace('max-width:', 'width<=');
  const [, left, beforeSign = '', afterSign = '', right] = RANGE.exec(range) ?? [];
  const [before, after] = [COMPARISONS[beforeSign], COMPARISONS[afterSign]];
  if (!before && !after) return undefined;
  return (width) =>
    (before?.(Number(left), width) ?? true) && (after?.(width, Number(right)) ?? true);
}

/**
 * Reads conditions on a width in pixels, written as in CSS and joined by `and`, `or` or commas.
 * Old tablets have no container queries, and those could not change a column count anyway.
 */
export const parseWidthQuery = memoize((query: string): WidthTest | undefined => {
  const alternatives = query
    .toLowerCase()
    .replace(/\s/g, '')
    .split(/,|or/)
    .map((alternative) => alternative.split('and').map(parseCondition));
  if (alternatives.flat().includes(undefined)) return undefined;
  return (width) => alternatives.some((tests) => tests.every((test) => test?.(width)));
});
