import { mkdir, writeFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'playwright-core';
import { navigate, originOf, untilViewShown } from '../ha/frontend.js';
import type { HOME_PLANS } from '../ha/home-plans.js';
import type { Dict, Home, Message } from '../ha/home.js';
import { Meter } from '../ha/meter.js';
import { inProject } from '../lib/paths.js';
import { range, sensorId, UNRELATED, writeState } from './work.js';

/** Anything that is measured, and the home that it needs. */
export interface Entrant {
  name: string;
  /** The module that its cards need, under `/local/`. */
  resource?: string;
  /** Sensors that its home has beyond the usual 2,000. */
  spareSensors?: number;
  /** Its home has these rooms, in place of the sensors. */
  plan?: keyof typeof HOME_PLANS;
  /** Its home has recorded a week of the first sensors. */
  hasPast?: boolean;
}

export interface Subject extends Entrant {
  /** The one card of the measured panel view. */
  card: Dict;
  /** The time that it gets to draw a change. */
  changeGapMs?: number;
  /** A text that it shows, if it writes no states as text. */
  shows?: string;
}

export type Sample = Record<string, number>;

export interface Rig {
  browser: Browser;
  home: Home;
  /** Write CPU profiles, which spoils the timings. */
  profile: boolean;
}

export const DASHBOARD = 'bench-mark';
const CHANGES = 30;
/** Two seconds after a new browser's first icons, HA stores them. That is no cost of a change. */
const ICON_CACHE_MS = 2500;
/** Low enough to keep the first sensor's row on screen in a sorted table. */
const relatedValue = (step: number): string => `${step % 5}.37`;

/** Loads a view with one bare card, from which `showSubject` switches to the subject's. */
export async function load({ browser, home }: Rig, subject: Subject, probe = false) {
  const resources = ['floor.js', subject.resource ?? []].flat().map((file) => `/local/${file}`);
  await home.setResources(resources);
  await home.saveDashboard(DASHBOARD, {
    views: [
      { type: 'panel', cards: [{ type: 'custom:floor-card', entity: 'sun.sun' }] },
      { type: 'panel', cards: [subject.card] },
    ],
  });
  const meter = await Meter.open(browser, home, { probe });
  const sent: Message[] = [];
  let onFrame: ((text: string) => void) | undefined;
  meter.page.on('websocket', (socket) => {
    socket.on('framesent', ({ payload }) => sent.push(JSON.parse(String(payload)) as Message));
    socket.on('framereceived', ({ payload }) => onFrame?.(String(payload)));
  });
  await meter.page.goto(`${originOf(home)}/${DASHBOARD}/0`);
  await untilViewShown(meter.page, resources.at(-1));

  return {
    meter,
    sent,
    loadCpu: await meter.cpuWhenQuiet(),
    showSubject: () => navigate(meter.page, `/${DASHBOARD}/1`),
    /** Resolves when the page has received the change and had time to draw it. */
    async change(entityId: string, state: string): Promise<void> {
      const received = new Promise<void>((resolve) => {
        onFrame = (text) => text.includes(entityId) && resolve();
      });
      await writeState(home, entityId, state);
      await received;
      await sleep(subject.changeGapMs ?? 50);
      await meter.cpu();
    },
  };
}

async function cpuOf(
  rig: Rig,
  meter: Meter,
  label: string,
  work: () => Promise<void>,
): Promise<number> {
  const { session } = meter;
  if (rig.profile) {
    await session.send('Profiler.enable');
    await session.send('Profiler.setSamplingInterval', { interval: 200 });
    await session.send('Profiler.start');
  }
  const before = await meter.cpu();
  await work();
  const spent = (await meter.cpuWhenQuiet()) - before;
  if (rig.profile) {
    const { profile } = await session.send('Profiler.stop');
    await mkdir(inProject('test-results/profiles'), { recursive: true });
    await writeFile(
      inProject(`test-results/profiles/${label.replace(/\W+/g, '-')}.cpuprofile`),
      JSON.stringify(profile),
    );
  }
  return spent;
}

/** Closes the page, and throws unless it shows `text`: a page of errors, or of nothing, is fast too. */
export async function closeAndCheck(meter: Meter, { name }: Entrant, text: string): Promise<void> {
  await meter.page.screenshot({
    path: inProject(`test-results/bench/${name.replace(/\W+/g, '-')}.png`),
  });
  const shown = await meter.page.getByText(text).count();
  await meter.close();
  if (!shown) throw new Error(`"${name}" does not show "${text}": see test-results/bench`);
  if (meter.errors.length) console.error(`"${name}" logged: ${meter.errors[0]}`);
}

export async function measureLoad(rig: Rig, subject: Subject): Promise<Sample> {
  const { meter, loadCpu } = await load(rig, subject);
  await meter.close();
  return { load: loadCpu };
}

export async function measureCost(rig: Rig, subject: Subject): Promise<Sample> {
  await writeState(rig.home, sensorId(0), 0);
  await writeState(rig.home, UNRELATED, 'off');
  const { meter, sent, change, showSubject } = await load(rig, subject);
  const timed = async (what: string, work: () => Promise<void>) => {
    // Else the garbage of the page load, or of the step before, is charged to whatever comes next.
    await meter.memory();
    return cpuOf(rig, meter, `${subject.name} ${what}`, work);
  };
  const perChange = async (what: string, entityId: string, valueAt: (step: number) => string) =>
    (await timed(what, async () => {
      for (const step of range(CHANGES)) await change(entityId, valueAt(step));
    })) / CHANGES;

  const mount = await timed('mount', showSubject);
  await sleep(ICON_CACHE_MS);
  const unrelated = await perChange('unrelated', UNRELATED, (step) => (step % 2 ? 'off' : 'on'));
  const related = await perChange('related', sensorId(0), relatedValue);
  const { heap } = await meter.memory();

  await closeAndCheck(meter, subject, subject.shows ?? relatedValue(CHANGES - 1));
  const serverTemplates = sent.filter(({ type }) => type === 'render_template').length;
  return { mount, unrelated, related, heap, serverTemplates };
}

/** What the bundle runs in ten seconds in which nothing changes. */
export async function measureIdle(rig: Rig, subject: Subject): Promise<Sample> {
  const { meter, showSubject } = await load(rig, subject, true);
  await showSubject();
  await meter.cpuWhenQuiet();
  await sleep(2000);
  const before = await meter.probe();
  await sleep(10_000);
  const after = await meter.probe();
  await meter.close();
  return {
    timersPending: after.timers,
    timersRun: after.timersRun - before.timersRun,
    framesRun: after.framesRun - before.framesRun,
  };
}
