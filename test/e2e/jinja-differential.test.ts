import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { quickBuild } from '../../scripts/build/quick.js';
import { nativeValue, type JinjaResult } from '../../src/templates/jinja/index.js';
import { generateExpressions, generateStatements, mistype } from './jinja/generate.js';
import { furnish, unfurnish, VARIABLES } from './jinja/household.js';
import { readTemplates } from './jinja/texts.js';
import { inProject, openDashboard, type Screen } from './support/index.js';

// For a wider search: JINJA_SEED=7 JINJA_SCALE=20 npm run e2e -- jinja-differential
const SEED = Number(process.env.JINJA_SEED ?? 1701);
const ZONE = process.env.JINJA_ZONE ?? 'Europe/Berlin';
const SCALE = Number(process.env.JINJA_SCALE ?? 1);

const CORPUS = readTemplates('corpus.txt');
const EDGE_CASES = readTemplates('edge-cases.txt');
const RESULTS =
  `1 ¦ -1.50 ¦ +2 ¦ .5 ¦ 5. ¦ 007 ¦ 0.50 ¦ 00 ¦ 1e3 ¦ 1_0 ¦ 0x10 ¦ - ¦ . ¦ True ¦ true ¦ None ¦ on ¦ 'a' ¦ (1) ¦ (True)
  1,2 ¦ 1, ¦ 1,000 ¦ 21,5 ¦ 1,05 ¦ 1.2.3 ¦ 12:30 ¦ 2026-01-02 ¦ 5 kW ¦ () ¦ [] ¦ {} ¦ [1, 'a', None, (2.5, False)] ¦ [1 2] ¦ [true] ¦ [1.2.3]
  {'a': {"b": [1e3, -2]}} ¦ {"a": null} ¦ {1: 2} ¦ {'a': 1,} ¦ ['it\\'s', "\\n"] ¦ [[1], ] ¦ [,] ¦ True story ¦ [01] ¦ {[1]: 2}`.split(
    / ¦ |\n +/,
  );
const FAILS = '(fails)';

let screen: Screen;

const shown = (result: JinjaResult): string => (result.status === 'ok' ? result.text : FAILS);

const ours = (how: 'now' | 'once', sources: string[]): Promise<JinjaResult[]> =>
  screen.page.evaluate(([how, sources, variables]) => window.jinjaProbe[how](sources, variables), [
    how,
    sources,
    VARIABLES,
  ] as const);

async function theirs(template: string): Promise<string> {
  const response = await screen.home.rest('POST', '/api/template', {
    template,
    variables: VARIABLES,
  });
  const text = await response.text();
  return response.ok ? text : FAILS;
}

/** Fails on any answer that is not HA's, and gives the share that was worked out in the browser. */
async function compare(sources: string[], how: 'now' | 'once' = 'now'): Promise<number> {
  const results = await ours(how, sources);
  const differences: object[] = [];
  const check = async (source: string, result: JinjaResult): Promise<void> => {
    // The clock or the home may move between the two answers, but not every time.
    for (
      let tries = 3;
      result.status !== 'pending';
      [result] = (await ours(how, [source])) as [JinjaResult]
    ) {
      const expected = await theirs(source);
      if (shown(result) === expected) return;
      if (!--tries) return void differences.push({ source, ours: result, theirs: expected });
      await screen.page.evaluate(() => window.jinjaProbe.hass().connection.ping());
    }
  };
  const queue = sources.entries();
  const work = async (): Promise<void> => {
    for (const [at, source] of queue) await check(source, results[at]!);
  };
  await Promise.all([work(), work(), work()]);
  expect(differences).toEqual([]);
  return results.filter(({ where }) => where === 'local').length / sources.length;
}

async function moveTo(time_zone: string): Promise<void> {
  await screen.home.ws({ type: 'config/core/update', time_zone });
  await screen.page.waitForFunction(
    (zone) => window.jinjaProbe.hass().config.time_zone === zone,
    time_zone,
  );
}

describe('Jinja, against the real Home Assistant', () => {
  beforeAll(async () => {
    screen = await openDashboard([]);
    await furnish(screen.home);
    const path = await quickBuild(
      'test/e2e/jinja/probe.ts',
      inProject('.cache/build/jinja-probe.js'),
    );
    await screen.page.addScriptTag({ path, type: 'module' });
    await screen.page.waitForFunction(
      () =>
        window.jinjaProbe?.hass().entities['light.office_rgbw_lights']?.labels.length &&
        window.jinjaProbe.hass().areas.quarters,
    );
    await screen.page.waitForFunction(
      () =>
        Object.values(window.jinjaProbe.hass().devices).filter(
          ({ area_id }) => area_id === 'quarters',
        ).length === 2,
    );
  });

  afterAll(async () => {
    await screen.home.ws({ type: 'config/core/update', time_zone: 'Asia/Tokyo' });
    await unfurnish(screen.home);
  });

  it('gives its answer to every everyday template, nine in ten without asking @oldest', async () => {
    expect(CORPUS.length).toBeGreaterThanOrEqual(400);
    const share = await compare(CORPUS, 'once');
    console.info(`${Math.round(share * CORPUS.length)} of ${CORPUS.length} templates ran locally`);
    expect(share).toBeGreaterThanOrEqual(0.9);
  });

  it('reads a result as the same value @oldest', async () => {
    const connection = await screen.home.connection();
    for (const text of RESULTS) {
      const result = await new Promise((resolve) => {
        const stop = connection.subscribeMessage<{ result: unknown }>(
          (event) => resolve(stop.then((unsubscribe) => unsubscribe()).then(() => event.result)),
          { type: 'render_template', template: '{{ text }}', variables: { text } },
        );
      });
      expect({ text, value: nativeValue(text) }).toEqual({ text, value: result });
    }
  });

  describe('in a time zone whose clocks change', () => {
    beforeAll(() => moveTo(ZONE));

    it('agrees where the languages differ @oldest', async () => {
      await compare(EDGE_CASES, 'once');
    });

    it('agrees on generated expressions', async () => {
      expect(await compare(generateExpressions(SEED, 1500 * SCALE))).toBeGreaterThan(0.5);
    });

    it('agrees on generated blocks and scopes', async () => {
      expect(await compare(generateStatements(SEED, 200 * SCALE))).toBeGreaterThan(0.5);
    });

    it('agrees on mistyped templates', async () => {
      expect(await compare(mistype(SEED, 600 * SCALE, CORPUS))).toBeGreaterThan(0.5);
    });
  });
});
