import { expect, it } from 'vitest';
import { editorFiles } from '../../scripts/ha/config-folder.js';
import { privateHome } from './support/index.js';

it("the home of `npm run ha` loads what HA's editors save, beside its own", async () => {
  const home = await privateHome({ files: await editorFiles(), bundle: false });
  const saved = {
    automation: { alias: 'Made', triggers: [], actions: [] },
    script: { alias: 'Made', sequence: [] },
    scene: { name: 'Made', entities: { 'light.bed_light': 'on' } },
  };
  for (const [domain, config] of Object.entries(saved)) {
    await home.rest('POST', `/api/config/${domain}/config/made`, config);
    await expect.poll(() => home.entity(`${domain}.made`)).toBeDefined();
  }
  expect(await home.entity('script.raise_shields')).toBeDefined();
  expect(await home.entity('scene.night_watch')).toBeDefined();
});
