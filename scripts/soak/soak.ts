import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import {
  addSensors,
  ALERT_HELPER,
  MIXED_COUNT,
  range,
  sensorId,
  writeState,
} from '../bench/work.js';
import {
  CONNECTION_ERRORS,
  dropConnection,
  originOf,
  setEditMode,
  showView,
  untilViewShown,
} from '../ha/frontend.js';
import type { Home } from '../ha/home.js';
import { Meter } from '../ha/meter.js';
import { waitFor } from '../lib/wait.js';
import { SENSORS, URL_PATH, VIEWS } from './dashboard.js';
import type { Census, SoakResult } from './verdict.js';

const CHANGES_A_SECOND = 50;
const CYCLES_A_CENSUS = 30;
const CENSUSES_A_RESTART = 3;

class Soak {
  readonly done = { changes: 0, cycles: 0, alerts: 0, drops: 0, restarts: 0 };
  readonly staleCards: string[] = [];
  private pump?: NodeJS.Timeout;
  private readonly writes = new Set<Promise<unknown>>();
  private censuses = 0;

  constructor(
    private readonly home: Home,
    private readonly meter: Meter,
  ) {}

  /** Every view, edit mode in and out, and an alert raised and dismissed. */
  async cycle(): Promise<void> {
    const { page } = this.meter;
    this.startChanges();
    for (const index of range(VIEWS.length)) {
      await showView(page, `/${URL_PATH}/${index}`);
      if (index !== this.done.cycles % VIEWS.length && this.done.cycles > 0) continue;
      await setEditMode(page, true);
      await setEditMode(page, false);
    }
    await this.alert(this.done.cycles % 2 ? 'yellow_alert' : 'red_alert');
    this.done.cycles++;
  }

  async drop(): Promise<void> {
    await dropConnection(this.meter.page);
    this.done.drops++;
  }

  async restart(): Promise<void> {
    await this.stopChanges();
    await this.home.restart();
    await addSensors(this.home, range(SENSORS));
    await this.meter.page.waitForFunction(
      `document.querySelector('home-assistant').hass.connected`,
    );
    this.done.restarts++;
  }

  /** Checks that every card is true, and then counts what is alive, always in the same position. */
  async census(): Promise<Census> {
    const { home, meter } = this;
    await this.stopChanges();
    // The running changes are whole numbers, so no card can show one of these by chance.
    const decimals = `.${(++this.censuses % 9) + 1}`;
    const valueOf = (index: number): string => `${900 - index}${decimals}`;
    for (const index of range(SENSORS)) await writeState(home, sensorId(index), valueOf(index));

    for (const [at, { shows }] of [...VIEWS.entries()].reverse()) {
      await showView(meter.page, `/${URL_PATH}/${at}`);
      for (const index of range(shows)) {
        const state = valueOf(index);
        await meter.page
          .getByText(state)
          .first()
          .waitFor({ state: 'attached', timeout: 30_000 })
          .catch(() =>
            this.staleCards.push(`view ${at} does not show ${sensorId(index)} as ${state}`),
          );
      }
    }
    await waitFor(
      'the page to come to rest',
      async () => {
        const before = await meter.probe();
        await sleep(1000);
        const after = await meter.probe();
        return after.timers <= 1 && JSON.stringify(before) === JSON.stringify(after);
      },
      20_000,
    ).catch(() => undefined);
    const { timersRun: _timers, framesRun: _frames, ...alive } = await meter.probe();
    return { ...alive, ...(await meter.memory()) };
  }

  async stopChanges(): Promise<void> {
    clearInterval(this.pump);
    this.pump = undefined;
    await Promise.all(this.writes);
  }

  private startChanges(): void {
    if (this.pump) return;
    const start = Date.now();
    let sent = 0;
    this.pump = setInterval(() => {
      const due = ((Date.now() - start) * CHANGES_A_SECOND) / 1000;
      for (; sent < due && this.writes.size < CHANGES_A_SECOND; sent++) {
        const step = this.done.changes++;
        // Half of the changes go to the sensors that cards show.
        const index = step % 2 ? (step >> 1) % MIXED_COUNT : (step >> 1) % SENSORS;
        const write = writeState(this.home, sensorId(index), (step * 7919) % 1999).finally(() =>
          this.writes.delete(write),
        );
        this.writes.add(write);
      }
    }, 1000 / CHANGES_A_SECOND);
  }

  private async alert(option: string): Promise<void> {
    const select = (mode: string): Promise<void> =>
      this.home.call('input_select.select_option', { entity_id: ALERT_HELPER, option: mode });
    const overlay = this.meter.page.getByRole('alertdialog');
    await select(option);
    await overlay.waitFor();
    // The overlay ignores a tap that comes in the moment it appears.
    await waitFor('the overlay to be dismissed', async () => {
      await this.meter.page.mouse.click(5, 400);
      await sleep(200);
      return !(await overlay.isVisible());
    });
    await select('green_alert');
    this.done.alerts++;
  }
}

export interface SoakOptions {
  /** With 0 there are two cycles and one restart after the baseline. */
  minutes: number;
  onCensus?(census: Census): void;
}

/** `home` must have the bundle as its resource. It is restarted. */
export async function soak(
  browser: Browser,
  home: Home,
  { minutes, onCensus }: SoakOptions,
): Promise<SoakResult> {
  await addSensors(home, range(SENSORS));
  await home.saveDashboard(URL_PATH, { views: VIEWS.map(({ view }) => view) });
  const meter = await Meter.open(browser, home, { probe: true });
  const run = new Soak(home, meter);
  const censuses: Census[] = [];
  const takeCensus = async (): Promise<void> => {
    const census = await run.census();
    censuses.push(census);
    onCensus?.(census);
  };

  try {
    await meter.page.goto(`${originOf(home)}/${URL_PATH}/0`);
    await untilViewShown(meter.page, home.bundleUrl);
    // The baseline comes after HA has loaded the code and made the elements that it keeps.
    await run.cycle();
    await run.drop();
    await takeCensus();
    const end = Date.now() + minutes * 60_000;
    do {
      if (censuses.length % CENSUSES_A_RESTART === 1) await run.restart();
      for (const cycle of range(minutes ? CYCLES_A_CENSUS : 2)) {
        await run.cycle();
        // Early and once, as HA then makes every card anew, which would hide what one leaks.
        if (cycle === 0) await run.drop();
      }
      await takeCensus();
    } while (Date.now() < end);
  } finally {
    await run.stopChanges();
    await meter.close();
  }
  const errors = meter.errors.filter((text) => !CONNECTION_ERRORS.test(text));
  return { ...run.done, censuses, staleCards: run.staleCards, errors };
}
