// `npm run soak -- --minutes 60`: docs/performance.md says what it does.
import { parseArgs } from 'node:util';
import { startHome } from '../ha/start.js';
import { launchChromium } from '../lib/chromium.js';
import { inProject } from '../lib/paths.js';
import { runTool } from '../lib/process.js';
import { soak } from './soak.js';
import { faultsOf, type Census } from './verdict.js';

const { values } = parseArgs({
  options: { minutes: { type: 'string', default: '0' }, bundle: { type: 'string' } },
});
const minutes = Number(values.minutes);
if (!(minutes >= 0)) throw new Error('--minutes takes a number from 0 up');

if (!values.bundle) await runTool('rollup', '--config');
const home = await startHome();
const browser = await launchChromium();
const start = Date.now();
const elapsed = (): string => `${((Date.now() - start) / 60_000).toFixed(1)} min`;

function onCensus({ heap, ...counts }: Census): void {
  const text = Object.entries(counts).map(([name, count]) => `${name} ${count}`);
  console.log(`${elapsed()}: ${text.join(', ')}, heap ${heap.toFixed(1)} MB`);
}

try {
  await home.useBundle(values.bundle ?? inProject('dist/lcards.js'));
  const result = await soak(browser, home, { minutes, onCensus });
  const { changes, cycles, alerts, drops, restarts } = result;
  console.log(
    `${elapsed()} in Home Assistant ${home.release.version}: ${changes} state changes, ${cycles} tours of the views with edit mode, ${alerts} alerts, ${drops} dropped sockets, ${restarts} restarts`,
  );
  const faults = faultsOf(result);
  console.log(faults.length ? `FAILED\n${faults.join('\n')}` : 'Passed');
  process.exitCode = faults.length ? 1 : 0;
} finally {
  await browser.close();
  await home.stop();
}
