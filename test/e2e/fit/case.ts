import type { Locator } from 'playwright-core';
import type { Dict } from '../../../scripts/ha/home.js';
import type { Screen } from '../support/index.js';

/** One screenful to check. Each file in `cases/` exports a list of them as `cases`. */
export interface FitCase {
  name: string;
  /** A dashboard or a view. Its first view is checked. */
  dashboard: Dict | ((screen: Screen) => Promise<Dict>);
  /** Checks each size in one colour scheme only, in half the time. */
  isBrief?: boolean;
  /** Narrows the check, as to a dialog. */
  within?(screen: Screen): Locator;
  /** Runs once the view is shown, as to raise an alert. */
  before?(screen: Screen): Promise<unknown>;
  /** Undoes `before`. */
  after?(screen: Screen): Promise<unknown>;
}

/** Has a card's faults reported under this name, to tell it from others with the same words. */
export const named = (name: string, card: Dict): Dict => ({ ...card, tags: [`fit-name:${name}`] });

/** A sections view that spreads the cards over four sections, as a household's would. */
export function gallery(cards: Dict[]): Dict {
  const each = Math.ceil(cards.length / 4);
  const sections = [0, 1, 2, 3]
    .map((at) => ({ type: 'grid', cards: cards.slice(at * each, (at + 1) * each) }))
    .filter((section) => section.cards.length);
  return { type: 'sections', max_columns: 4, sections };
}
