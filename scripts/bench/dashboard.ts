import { setTimeout as sleep } from 'node:timers/promises';
import { originOf, untilViewShown } from '../ha/frontend.js';
import { HOME_PLANS } from '../ha/home-plans.js';
import { Meter } from '../ha/meter.js';
import { closeAndCheck, DASHBOARD, type Entrant, type Rig, type Sample } from './measure.js';

/** A whole dashboard, which a strategy makes from a home with rooms. */
export interface Dashboard extends Entrant {
  plan: keyof typeof HOME_PLANS;
  strategy: string;
}

/** Long enough to take in what HA puts off until after the first picture. */
const LOAD_MS = 6000;

/** The CPU time of a page load's first six seconds, or until it is quiet, and the heap after it. */
export async function measureDashboard(
  { browser, home }: Rig,
  subject: Dashboard,
): Promise<Sample> {
  const { resource, strategy, plan } = subject;
  await home.setResources(resource ? [`/local/${resource}`] : []);
  await home.saveDashboard(DASHBOARD, { strategy: { type: strategy } });
  const meter = await Meter.open(browser, home);
  const timeUp = sleep(LOAD_MS);
  await meter.page.goto(`${originOf(home)}/${DASHBOARD}/0`);
  await untilViewShown(meter.page);
  await timeUp;
  const load = await meter.cpuWhenQuiet();
  const { heap } = await meter.memory();
  await closeAndCheck(meter, subject, HOME_PLANS[plan].rooms[0]?.name ?? '');
  return { load, heap };
}
