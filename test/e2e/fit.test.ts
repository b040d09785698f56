import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { MARKUP, MARKUP_CARD } from './fit/broken-cards.js';
import { gallery, named, type FitCase } from './fit/case.js';
import { checkFit, checkFitEverywhere, summarize, type Sample } from './fit/check.js';
import { writeContactSheet } from './fit/contact-sheet.js';
import { KNOWN_FAILURES } from './fit/known-failures.js';
import {
  inProject,
  openDashboard,
  privateHome,
  toDashboard,
  type Screen,
} from './support/index.js';

const cases: FitCase[] = [];
for (const file of readdirSync(inProject('test/e2e/fit/cases'))) {
  const path = inProject('test/e2e/fit/cases', file);
  cases.push(...((await import(path)) as { cases: FitCase[] }).cases);
}

const filter = process.env.LCARDS_FIT;
const chosen = cases.filter(({ name }) => new RegExp(filter ?? '').test(name));
if (!chosen.length)
  throw new Error(`LCARDS_FIT matches none of: ${cases.map((c) => c.name).join()}`);

/** Clocks show the same on every run: next Wednesday, which has the longest name. */
const STOP_THE_DATE = `{
  const day = new Date();
  day.setUTCDate(day.getUTCDate() + ((9 - day.getUTCDay()) % 7) + 1);
  const moment = day.setUTCHours(11, 48, 0, 0);
  Date.now = () => moment;
  window.Date = new Proxy(Date, {
    construct: (real, given, target) => Reflect.construct(real, given.length ? given : [moment], target),
  });
}`;

/** A chart below the fold keeps the drawing of its last size, so here the whole page counts as seen. */
const SEE_EVERYTHING = `window.IntersectionObserver = class extends IntersectionObserver {
  constructor(callback, options) {
    super(callback, { ...options, rootMargin: '10000px' });
  }
};`;

let screen: Screen;
const results = new Map<string, Sample[]>();

beforeAll(async () => {
  screen = await openDashboard([], {
    // What other files leave in the shared home would show in the examples' tables.
    home: filter ? undefined : await privateHome(),
    reducedMotion: true,
    // As HA comes: the sidebar takes 256 px of all but narrow screens.
    storage: { dockedSidebar: '"docked"' },
    prepare: (page) => page.addInitScript(STOP_THE_DATE + SEE_EVERYTHING),
  });
});

afterAll(async () => {
  if (results.size) await writeContactSheet(results);
});

describe('the fit check', () => {
  const markupCard = (markup: string) => ({ type: 'custom:lcards-markup', markup });
  beforeAll(() => screen.page.evaluate(MARKUP_CARD));

  it('finds each kind of fault, and none in cards that only come close', async () => {
    const entries = Object.entries(MARKUP);
    const cards = entries.map(([name, [markup]]) =>
      named(name, { ...markupCard(markup), grid_options: { rows: 3 } }),
    );
    await screen.setConfig(toDashboard(gallery(cards)));
    const { faults } = await checkFit(screen);
    expect(faults.map(({ name, kind }) => `${name}: ${kind}`).sort()).toEqual(
      entries.flatMap(([name, [, kind]]) => (kind ? `${name}: ${kind}` : [])).sort(),
    );
  });

  it('finds a page that scrolls sideways, and a real button with too long a label', async () => {
    const button = { type: 'custom:lcards-button', label: 'Warp core '.repeat(30) };
    const wide = markupCard('<div style="width: 3000px; height: 20px"></div>');
    await screen.setConfig(toDashboard([button, wide]));
    const { faults } = await checkFit(screen);
    expect(faults.map(({ owner, kind }) => `${owner}: ${kind}`).sort()).toEqual([
      'lcards-button: too-long',
      'page: sideways-scroll',
    ]);
  });

  it('has no known failure for a case that is gone', () => {
    expect(cases.map(({ name }) => name)).toEqual(
      expect.arrayContaining(Object.keys(KNOWN_FAILURES)),
    );
  });
});

it.each(chosen.map((each) => [each.name, each] as const))('%s fits', async (name, fitCase) => {
  const { dashboard } = fitCase;
  await screen.setConfig(
    toDashboard(typeof dashboard === 'function' ? await dashboard(screen) : dashboard),
  );
  try {
    await fitCase.before?.(screen);
    const samples = await checkFitEverywhere(screen, {
      pictures: true,
      isBrief: fitCase.isBrief,
      within: fitCase.within?.(screen),
    });
    results.set(name, samples);
    expect(Math.min(...samples.map(({ checked }) => checked)), 'elements checked').toBeGreaterThan(
      0,
    );
    expect(summarize(samples), 'against known-failures.ts').toEqual(KNOWN_FAILURES[name] ?? []);
  } finally {
    await fitCase.after?.(screen);
  }
});
