import { setTimeout as sleep } from 'node:timers/promises';
import { load, type Rig, type Sample, type Subject } from './measure.js';

/** Something that keeps moving, and how many of its parts must be on the page. */
export interface Moving extends Subject {
  parts: { selector: string; count: number };
}

const WATCH_MS = 10_000;

/** The page's share of the main thread over ten seconds, and what the bundle ran in them. */
export async function measureMotion(rig: Rig, subject: Moving): Promise<Sample> {
  const { meter, showSubject } = await load(rig, subject, true);
  const { selector, count } = subject.parts;
  await showSubject();
  await meter.page
    .locator(selector)
    .nth(count - 1)
    .waitFor({ state: 'attached' });
  // A moving page never falls quiet, so the mount is given a fixed time to end.
  await sleep(3000);
  const before = { ...(await meter.probe()), cpu: await meter.cpu(), time: performance.now() };
  await sleep(WATCH_MS);
  const percent = (100 * ((await meter.cpu()) - before.cpu)) / (performance.now() - before.time);
  const after = await meter.probe();
  const drawn = await meter.page.locator(selector).count();
  await meter.close();
  if (drawn !== count) throw new Error(`"${subject.name}" has ${drawn} parts, not ${count}`);
  return {
    percent,
    timersRun: after.timersRun - before.timersRun,
    framesRun: after.framesRun - before.framesRun,
  };
}
