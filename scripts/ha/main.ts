// `npm run ha`: a real Home Assistant with the bundle, rooms, a console and the examples, until Ctrl-C.
import { parseArgs } from 'node:util';
import { quickBuild } from '../build/quick.js';
import { readExamples } from '../lib/examples.js';
import { inProject } from '../lib/paths.js';
import { interrupted } from '../lib/process.js';
import { watchSource } from '../lib/watch.js';
import { editorFiles } from './config-folder.js';
import { furnish } from './furnish.js';
import { HOME_PLANS } from './home-plans.js';
import { startHome } from './start.js';

const { values } = parseArgs({
  options: {
    port: { type: 'string', default: '8123' },
    bundle: { type: 'string' },
    companion: { type: 'boolean', default: false },
  },
});

const CONSOLE_PATH = 'lcards-console';
const COMPANION = 'custom_components/lcards';
const home = await startHome({
  port: Number(values.port),
  files: await editorFiles(),
  copy: values.companion ? { [COMPANION]: inProject(COMPANION) } : {},
});
const stopped = interrupted();
try {
  const useBundle = async (): Promise<void> =>
    home.useBundle(values.bundle ?? (await quickBuild()));
  await useBundle();
  await furnish(home, HOME_PLANS.house);
  await home.saveDashboard(CONSOLE_PATH, { strategy: { type: 'custom:lcards' } }, 'LCARdS');
  console.log(`Home Assistant ${home.release.version} is at ${home.url}`);
  console.log('Log in as admin (password admin), or as crew (password crew), who is no admin.\n');
  console.log(`The console is at ${home.url}/${CONSOLE_PATH}\n\nThe examples:`);
  for (const { name, config } of readExamples()) {
    await home.saveDashboard(`example-${name}`, config, config.title ?? name);
    console.log(`  ${home.url}/example-${name}`);
  }
  console.log('\nAfter a change in src/, reload the page. Ctrl-C stops it and discards its data.');
  const watcher = watchSource(useBundle);
  await stopped;
  watcher.close();
} finally {
  await home.stop();
}
