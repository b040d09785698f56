import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CardDialog, openForEditing } from './editor-support/dialog.js';
import { bundleFile, chosenRelease, inProject, sharedHome, type Screen } from './support/index.js';

/** An author's project. It lies inside ours only so that it finds Lit and TypeScript. */
const PROJECT = inProject('.cache/custom-card');
const PACKAGE = join(PROJECT, 'node_modules/lcards');

const run = async (cwd: string, command: string, ...args: string[]): Promise<string> =>
  (await promisify(execFile)(command, args, { cwd })).stdout.trim();

const blockOf = (page: string, language: string): string =>
  new RegExp(`^\`\`\`${language}.*\n([^]*?)^\`\`\``, 'm').exec(
    readFileSync(inProject(`docs/${page}.md`), 'utf8'),
  )![1]!;

const METER = blockOf('custom-cards', 'js');
const LAMP = `
await customElements.whenDefined('lcards-button');
const form = ${JSON.stringify(blockOf('form-builder', 'yaml'))};
${blockOf('form-builder', 'js')}
customElements.define('lamp-card', class extends HTMLElement {
  static getConfigElement = () => document.createElement('lamp-card-editor');
  setConfig() {}
});`;

describe("the manual's examples, on the packed package @oldest", () => {
  let screen: Screen;

  beforeAll(async () => {
    if (!process.env.LCARDS_BUNDLE) await run(inProject(), 'npm', 'run', 'prepare');
    rmSync(PROJECT, { recursive: true, force: true });
    mkdirSync(PACKAGE, { recursive: true });
    writeFileSync(join(PROJECT, 'package.json'), '{"type": "module"}');
    const packed = await run(
      inProject(),
      'npm',
      'pack',
      '--ignore-scripts',
      '--pack-destination',
      PROJECT,
    );
    await run(
      PACKAGE,
      'tar',
      '-xzf',
      join(PROJECT, packed.split('\n').pop()!),
      '--strip-components=1',
    );

    const home = await sharedHome();
    const modules = {
      'lcards-meter.js': METER,
      'lamp-card.js': LAMP,
      'lcards-packed.js': readFileSync(join(PACKAGE, 'dist/lcards.js')),
    };
    for (const [name, code] of Object.entries(modules))
      writeFileSync(join(home.server.folder, 'www', name), code);
    await home.setResources(Object.keys(modules).map((name) => `/local/${name}?v=${Date.now()}`));
    screen = await openForEditing([{ type: 'custom:lamp-card' }]);
    await screen.page.locator('lamp-card').waitFor({ state: 'attached' });
  });
  afterAll(async () => (await sharedHome()).useBundle(bundleFile()));

  it.skipIf(chosenRelease().name === 'oldest')(
    "the card fits the package's type declarations",
    async () => {
      writeFileSync(
        join(PROJECT, 'meter.js'),
        `${METER.replace('window.customCards', 'window["customCards"]')}\nexport {};`,
      );
      writeFileSync(
        join(PROJECT, 'form.ts'),
        `${blockOf('custom-cards', 'ts')}export const form: Form = ['entity'];\n// @ts-expect-error\nexport const wrong: Form = [{ type: 'Swich' }];`,
      );
      const options =
        '--noEmit --allowJs --checkJs --target es2022 --module nodenext --types lcards';
      const checked = run(
        PROJECT,
        inProject('node_modules/.bin/tsc'),
        ...options.split(' '),
        'meter.js',
        'form.ts',
      );
      expect(await checked.catch((error) => error.stdout || error.message)).toBe('');
    },
  );

  it("the YAML form edits its card with HA's selectors", async () => {
    const card = new CardDialog(screen);
    await card.edit(0);
    await card.pick('entity', 'light.bed_light', 'Bed Light');
    expect(await card.field('glow.color').count()).toBe(0);
    await card.field('glow.show').locator('ha-switch').click();
    await card.box('glow.color').fill('#ff9900');
    expect(await card.save()).toEqual([
      {
        type: 'custom:lamp-card',
        entity: 'light.bed_light',
        glow: { show: true, color: '#ff9900' },
      },
    ]);
  });

  it('the card is added from the picker, edited, and follows its entity', async () => {
    const card = new CardDialog(screen);
    await card.add('LCARdS Meter');
    await card.pick('entity', 'input_number.warp_factor', 'Warp factor');
    await card.box('name').fill("{{ 'Warp' | upper }}");
    await card.box('max').fill('10');
    expect((await card.save())[1]).toEqual({
      type: 'custom:lcards-meter',
      entity: 'input_number.warp_factor',
      name: "{{ 'Warp' | upper }}",
      max: 10,
    });
    await screen.home.call('input_number.set_value', {
      entity_id: 'input_number.warp_factor',
      value: 7,
    });
    await expect
      .poll(() => screen.page.locator('hui-view lcards-meter label').textContent())
      .toBe('WARP 7');
  });
});
