import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { cachedFolder } from '../lib/cache.js';
import { inProject } from '../lib/paths.js';
import { run } from '../lib/process.js';
import { findPython, pythonTool } from './python.js';
import type { Release } from './releases.js';

const INTEGRATIONS = ['demo', 'template', 'alert', 'hassio', 'mobile_app'];
const CONSTRAINTS = `import homeassistant as h; print(h.__path__[0] + "/package_constraints.txt")`;

/** The Python of a cached virtual environment that holds this release and its frontend. */
export async function homeAssistantPython(release: Release): Promise<string> {
  const contents = createHash('sha1').update(INTEGRATIONS.join()).digest('hex').slice(0, 6);
  const folder = await cachedFolder(
    `homeassistant-${release.version}-${contents}`,
    async (venv) => {
      const uv = await pythonTool('uv');
      const python = join(venv, 'bin/python');
      const ask = (...args: string[]): string =>
        execFileSync(python, args, { encoding: 'utf8' }).trim();
      const install = (...args: string[]): Promise<void> =>
        run(uv, ['pip', 'install', '--quiet', '--python', python, ...args]);

      await run(uv, ['venv', '--quiet', '--python', await findPython(release.python), venv]);
      await install(`homeassistant==${release.version}`);
      const requirements = ask(inProject('scripts/ha/requirements.py'), ...INTEGRATIONS);
      await install('--constraint', ask('-c', CONSTRAINTS), ...requirements.split('\n'));
    },
  );
  return join(folder, 'bin/python');
}
