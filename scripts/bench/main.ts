// `npm run bench`: docs/performance.md has the method and the options.
import { copyFile, readFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { GZIP_LIMIT, gzipSize } from '../build/plugins.js';
import { furnish } from '../ha/furnish.js';
import { HOME_PLANS } from '../ha/home-plans.js';
import type { Home } from '../ha/home.js';
import { chosenRelease } from '../ha/releases.js';
import { startHome } from '../ha/start.js';
import { launchChromium } from '../lib/chromium.js';
import { inProject } from '../lib/paths.js';
import { runTool } from '../lib/process.js';
import { RECORDING, recordWeek } from './charts.js';
import { GROUPS, loadWithout, OURS, type Group } from './groups.js';
import type { Entrant, Rig } from './measure.js';
import { PEER, peerSubjects } from './peer.js';
import {
  formatTable,
  judge,
  mediansTable,
  VERDICT_HEAD,
  type Samples,
  type Verdict,
} from './report.js';
import { addSensors, range } from './work.js';

const SENSORS = 2000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: Object.keys(GROUPS).join() },
    subjects: { type: 'string', default: '' },
    rounds: { type: 'string', default: '5' },
    bundle: { type: 'string' },
    card: { type: 'string' },
    profile: { type: 'boolean', default: false },
  },
});
const [peer] = positionals;
const askedRounds = Number(values.rounds);
if (!Number.isInteger(askedRounds) || askedRounds < 1)
  throw new Error('--rounds takes a whole number from 1 up');
const groups = values.only.split(',').map((name): [string, Group] => {
  const group = GROUPS[name];
  if (!group)
    throw new Error(
      `There is no group "${name}". The groups are: ${Object.keys(GROUPS).join(', ')}.`,
    );
  return [name, group];
});

if (!values.bundle) await runTool('rollup', '--config');
const modules = {
  [OURS]: values.bundle ?? inProject('dist/lcards.js'),
  'floor.js': inProject('scripts/bench/floor.js'),
  ...(peer && { [PEER]: peer }),
};
const browser = await launchChromium();
const homes = new Map<number | string, Home>();

async function rigFor({ plan, hasPast, spareSensors = 0 }: Partial<Entrant> = {}): Promise<Rig> {
  const key = plan ?? (hasPast ? 'past' : spareSensors);
  let home = homes.get(key);
  if (!home) {
    // The recorder would spend the other core on writing the sensors down.
    home = await startHome({
      yaml: hasPast ? RECORDING : 'recorder: {exclude: {domains: [sensor]}}',
    });
    homes.set(key, home);
    for (const [name, file] of Object.entries(modules))
      await copyFile(file, join(home.server.folder, 'www', name));
    if (plan) await furnish(home, HOME_PLANS[plan]);
    else await addSensors(home, range(SENSORS));
    await addSensors(home, range(spareSensors), (index) => `sensor.spare_${index}`);
    if (hasPast) await recordWeek(home);
  }
  return { browser, home, profile: values.profile };
}

async function subjectsOf(name: string, { subjects }: Group): Promise<Entrant[]> {
  const chosen = subjects.filter((subject) => new RegExp(values.subjects).test(subject.name));
  if (peer && name === 'cards')
    return [...chosen, ...(await peerSubjects(await rigFor(), values.card))];
  if (peer && name === 'load')
    return [...chosen, { ...loadWithout, name: 'page with the peer', resource: PEER }];
  return chosen;
}

async function run(name: string, group: Group): Promise<Verdict[]> {
  const subjects = await subjectsOf(name, group);
  const samples: Samples = new Map(subjects.map((subject) => [subject.name, []]));
  const rounds = group.rounds?.(askedRounds) ?? askedRounds;
  for (const _ of range(rounds)) {
    for (const subject of subjects) {
      samples.get(subject.name)?.push(await group.measure(await rigFor(subject), subject));
    }
  }
  console.log(`\n${name}, medians of ${rounds}\n\n${mediansTable(samples)}`);
  return group.budgets.flatMap((budget) => judge(budget, samples));
}

try {
  console.log(
    `Home Assistant ${chosenRelease().version}, Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`,
  );
  console.log('Times are in ms, the heap in MB.');
  const size = gzipSize(await readFile(modules[OURS]));
  const verdicts = judge(
    { label: 'bundle: gzipped bytes', limit: GZIP_LIMIT, figure: () => size },
    new Map(),
  );
  if (peer)
    console.log(`The peer is ${(gzipSize(await readFile(peer)) / 1000).toFixed(0)} kB gzipped.`);
  for (const [name, group] of groups) verdicts.push(...(await run(name, group)));
  console.log(
    `\n${formatTable(
      VERDICT_HEAD,
      verdicts.map(({ row }) => row),
    )}`,
  );
  process.exitCode = verdicts.every(({ isMet }) => isMet) ? 0 : 1;
} finally {
  await browser.close();
  for (const home of homes.values()) await home.stop();
}
