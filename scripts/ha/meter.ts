import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright-core';
import { inProject } from '../lib/paths.js';
import { loggedInStorage, presetStorage, watchErrors } from './frontend.js';
import type { Home } from './home.js';

export interface ProbeCounts {
  timers: number;
  observed: number;
  listeners: number;
  subscriptions: number;
  socketListeners: number;
  timersRun: number;
  framesRun: number;
}

/** A logged-in page in a new context, with Chromium's own counters. */
export class Meter {
  readonly errors: string[] = [];

  private constructor(
    readonly page: Page,
    readonly session: CDPSession,
  ) {}

  /** The probe slows the page, so it is left out of timed runs. */
  static async open(browser: Browser, home: Home, { probe = false } = {}): Promise<Meter> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
    page.setDefaultTimeout(120_000);
    const meter = new Meter(page, await page.context().newCDPSession(page));
    await presetStorage(page, loggedInStorage(home, 'admin'));
    await watchErrors(page, (text) => meter.errors.push(text));
    if (probe) await page.addInitScript({ path: inProject('scripts/ha/probe.js') });
    await meter.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    return meter;
  }

  private async metrics(): Promise<(name: string) => number> {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return (name) => metrics.find((metric) => metric.name === name)?.value ?? NaN;
  }

  /** Main-thread CPU time so far, in milliseconds. */
  async cpu(): Promise<number> {
    return (await this.metrics())('TaskDuration') * 1000;
  }

  /** The CPU time at which the page fell quiet, as it has now been for 300 ms. */
  async cpuWhenQuiet(): Promise<number> {
    let before = await this.cpu();
    for (let attempt = 0; attempt < 200; attempt++) {
      await sleep(300);
      const now = await this.cpu();
      if (now - before < 2) return before;
      before = now;
    }
    throw new Error('The page never fell quiet');
  }

  /** What is left after garbage collection. */
  async memory(): Promise<{ heap: number; nodes: number; allListeners: number }> {
    // DOM nodes and their wrappers take more than one pass to go.
    for (let pass = 0; pass < 3; pass++) await this.session.send('HeapProfiler.collectGarbage');
    const metric = await this.metrics();
    return {
      heap: metric('JSHeapUsedSize') / 1e6,
      nodes: metric('Nodes'),
      allListeners: metric('JSEventListeners'),
    };
  }

  probe(): Promise<ProbeCounts> {
    return this.page.evaluate('lcardsProbe()');
  }

  close(): Promise<void> {
    return this.page.close();
  }
}
