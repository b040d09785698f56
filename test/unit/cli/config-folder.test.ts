import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, lcards } from './support.js';

const CARD = 'type: custom:lcards-button\n';
const MAIN = 'views:\n  - cards:\n      - !include /config/parts/hello.yaml\n';
const stored = (card: object) =>
  JSON.stringify(
    { key: 'lovelace.deck', data: { config: { views: [{ cards: [card] }] } } },
    null,
    2,
  );

it('checks only the dashboards of a config folder, with /config standing for it', async () => {
  const folder = folderWith({
    'configuration.yaml': 'automation: !include automations.yaml\n',
    'automations.yaml': '- alias: Wake\n',
    'blueprints/a.yaml': 'entity: !input light\n',
    'generated.yaml': '# lovelace_gen\nviews:\n{% for view in views %}',
    'dashboards/main.yaml': MAIN,
    'parts/hello.yaml': CARD,
    '.storage/lovelace.deck': stored({ type: 'custom:lcards-button' }),
    '.storage/lovelace_resources': '{}',
  });
  for (const given of [folder, join(folder, 'configuration.yaml')]) {
    const { code, out } = await lcards(['check', given]);
    expect([code, out]).toEqual([0, 'No problems in 3 files. Entities were not checked.']);
  }
});

it('checks a dashboard that the configuration names, however wrong it is', async () => {
  const folder = folderWith({
    'configuration.yaml': 'lovelace:\n  dashboards:\n    a-b:\n      filename: a.yaml\n',
    'a.yaml': 'veiws: []',
  });
  expect((await lcards(['check', folder])).out).toContain('Did you mean "views"');
});

it('does not pass by a dashboard in a legacy code page', async () => {
  const text = Buffer.from('title: Brücke\nviews: []', 'latin1');
  const folder = folderWith({ 'configuration.yaml': '', 'a.yaml': text });
  expect((await lcards(['check', folder])).out).toMatch(/a.yaml:1:\d+: error: .*UTF-8/);
});

it('takes /config from an option', async () => {
  const folder = folderWith({ 'a/main.yaml': MAIN, 'b/parts/hello.yaml': CARD });
  const check = (...more: string[]) => lcards(['check', join(folder, 'a'), ...more]);
  expect((await check()).code).toBe(1);
  expect((await check('--config', join(folder, 'b'))).code).toBe(0);
});

it('points into a stored dashboard', async () => {
  const folder = folderWith({ deck: stored({ type: 'custom:lcards-button', labl: 'x' }) });
  expect((await lcards(['check', join(folder, 'deck')])).out).toMatch(/deck:10:\d+: error: labl/);
});

it('sends no option of a tool to the top level', async () => {
  const tools = [{ type: 'segarc', scale: { id: 3 } }];
  const card = { type: 'custom:lcards-toolset', layout: { toolsets: [{ tools }] } };
  const { out } = await lcards(['check', folderWith({ 'a.yaml': JSON.stringify(card) })]);
  expect(out).toMatch(/warning: .*scale.id: This option is not known here.\n/);
});

it('notes what will differ for a switcher, and does not fail for it', async () => {
  const views = 'views:\n  - type: custom:grid-layout\n    layout: {card_margin: 0}\n';
  const text = `${views}    cards: [{type: custom:lcards-layout-card, cards: []}]\n`;
  const check = (yaml: string) =>
    lcards(['check', folderWith({ 'a.yaml': yaml }), '--strict', '--switching']);
  const { code, out } = await check(text);
  expect(code).toBe(0);
  expect(out).toMatch(/a.yaml:3:14: note: layout.card_margin works here/);
  expect(out).toMatch(/note: .* other defaults for layout_type.*defaults: original/);
  expect((await check(`lcards: {defaults: original}\n${text}`)).out).not.toContain('defaults');
});
