import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { definitions } from '../../../src/cards/index.js';
import { checkDocument } from '../../../src/cli/check/document.js';
import { formatFinding } from '../../../src/cli/findings.js';
import { parseYaml } from '../../../src/cli/yaml/read.js';
import { writeYaml } from '../../../src/cli/yaml/write.js';
import { fakeHomeAssistant, folderWith, lcards } from './support.js';

const entities = new Set(['light.bridge', 'sensor.hull']);
const check = async (text: string) =>
  (await checkDocument(parseYaml(text, 'a.yaml'), { entities })).map(formatFinding);

/** `§` marks where the one finding must point. */
async function expectFinding(marked: string, expected: RegExp) {
  const lines = marked.slice(0, marked.indexOf('§')).split('\n');
  const findings = await check(marked.replace('§', ''));
  expect(findings).toEqual([expect.stringMatching(expected)]);
  expect(findings[0]).toContain(`a.yaml:${lines.length}:${lines.at(-1).length + 1}: `);
}

const BUTTON = 'type: custom:lcards-button';
const dashboard = (settings: string, ...cards: string[]) =>
  `lcards: {${settings}}\nviews:\n  - cards:\n${cards.map((card) => `      - {${card}}\n`).join('')}`;

describe('one mistake gives one finding, where it is written', () => {
  it.each([
    ['lcards: {frame: {scale: §9}}\nviews: []', /error: .*frame.scale: 9 is not accepted/],
    ['type: custom:lcards-frame\nframe: {§clok: false}', /Did you mean "clock"/],
    [`${BUTTON}\npreset: §lozange`, /error: preset: .*Did you mean "lozenge"/],
    [`${BUTTON}\nstyle:\n  opacity: §7`, /warning: style.opacity: 7 is not accepted/],
    [`${BUTTON}\n§entitty: light.bridge`, /error: .*Did you mean "entity"/],
    [`${BUTTON}\n§something_else: 1`, /warning: .*not known/],
    [`${BUTTON}\nstyle:\n  §rules: []`, /error: .*top level/],
    [`${BUTTON}\ntap_action: §togle`, /error: .*Did you mean "toggle"/],
    [`${BUTTON}\nlabel: §"{% if %}"`, /error: label: /],
    [`${BUTTON}\nlabel: §"[[[ return ( ]]]"`, /error: label: /],
    [`${BUTTON}\nentity: §light.brigde`, /warning: There is no entity .*"light.bridge"/],
    [`${BUTTON}\nlabel: §"{{ states('sensor.hul') }}"`, /no entity sensor.hul\./],
    [
      `${BUTTON}\ntap_action: {action: perform-action, target: {entity_id: [§light.x]}}`,
      /no entity/,
    ],
    [`${BUTTON}\nrules: [{conditions: {state: §on}, patches: {label: x}}]`, /warning: .*bare on/],
    [`${BUTTON}\nstyle: {border: {color: {§off: red}}}`, /warning: .*bare off/],
    [`${BUTTON}\nvisibility: [{condition: state, state: §off}]`, /warning: .*bare off/],
    [`${BUTTON}\nrules: [{patches: {preset: §lozange}}]`, /error: .*"lozenge"/],
    [`${BUTTON}\nrules: [{patches: {§lable: x}}]`, /error: .*"label"/],
    [`${BUTTON}\nrules: [{style: {border_width: §[1]}}]`, /warning: style.border_width: /],
    [`${BUTTON}\nstyle: {icon: {§szie: 1}}`, /error: style.icon.szie: .*"size"/],
    [dashboard('templates: {a: {label: §"{{ ( }}"}}', `${BUTTON}, template: a`), /error: label: /],
    [`${BUTTON}\ntemplate: §elsewhere`, /warning: .*no template.*whole dashboard/],
    ['§type: custom:lcards-flex-table', /error: columns: This option is missing/],
    ['type: §custom:lcards-buton', /error: .*Did you mean "custom:lcards-button"/],
    ['type: §custom:lcard-button', /error: .*Did you mean "custom:lcards-button"/],
    ['type: §lcards-button', /error: .*Did you mean "custom:lcards-button"/],
    ['type: §tiel', /error: HA has no card .*Did you mean "tile"/],
    ['§type: tile', /error: The tile card needs "entity"/],
    ['type: tile\n§entiy: light.bridge', /error: .*Did you mean "entity"/],
    ['type: entities\nentities: [light.bridge, {entity: §light.gone}]', /no entity light.gone/],
    [`type: conditional\nconditions: [{state: §on}]\ncard: {${BUTTON}}`, /bare on/],
    [`type: grid\ncards:\n  - {${BUTTON}, width: §[1]}`, /warning: width/],
    [`type: custom:other\ncards:\n  - {${BUTTON}, width: §[1]}`, /warning: width/],
    ['type: custom:layout-card\ncards:\n  - §type: tile', /error: The tile card needs/],
    ['type: custom:grid-layout\ncards:\n  - {type: button, view_layout: {§colum: 1}}', /"column"/],
    ['type: custom:grid-layout\nlayout: {§gpa: 1}', /"gap"/],
    [
      'type: custom:lcards-alert-overlay\nconditions: {red_alert: {content: §{type: tile}}}',
      /tile/,
    ],
    ['views:\n  - sections:\n      - cards:\n          - §entity: light.bridge', /needs "type"/],
    ['views:\n  - cards:\n      - §tile', /A card must be a map/],
    ['views:\n  - cards:\n      §type: button', /"cards" must be a list/],
    ['views:\n  - §crads: []', /Did you mean "cards"/],
    ['views:\n  - type: §section', /Did you mean "sections"/],
    ['views: []\n§lcard: {}', /Did you mean "lcards"/],
    ['- §a', /not a dashboard/],
    ['§', /empty/],
    [dashboard('§template: {}', BUTTON), /Did you mean "templates"/],
    [dashboard('alert_overlay: {dismiss_mode: §rest}', BUTTON), /Did you mean "reset"/],
    [dashboard('palette: §steal', BUTTON), /Did you mean "steel"/],
    [dashboard('wall: {§ful_screen: true}', BUTTON), /Did you mean "full_screen"/],
    [
      dashboard('templates: {base: {}}', `${BUTTON}, template: §bsae`),
      /error: .*Did you mean "base"/,
    ],
    [dashboard('templates: {a: {template: a}}', `${BUTTON}, template: §a`), /error: .*loop: a → a/],
    [dashboard('templates: {unused: {template: §unused}}', BUTTON), /error: .*loop/],
    [dashboard('templates: {unused: {label: §"{{ ( }}"}}', BUTTON), /error: label/],
    [
      dashboard(
        'templates: {a: {preset: §lozange}}',
        `${BUTTON}, template: a`,
        `${BUTTON}, template: a`,
      ),
      /"lozenge"/,
    ],
    [
      dashboard(
        'templates: {a: {preset: "[[p]]"}}',
        `${BUTTON}, template: a, variables: §{p: lozange}`,
      ),
      /"lozenge"/,
    ],
    [dashboard('import: other-one', `${BUTTON}, template: §a`), /warning: .*"other-one"/],
    [
      dashboard('rules: [{targets: §["#hlem"], patches: {label: x}}]', `${BUTTON}, id: helm`),
      /id "hlem".*"helm"/,
    ],
    [dashboard('rules: [{targets: §tag:nav, patches: {label: x}}]', BUTTON), /tag "nav"/],
    [
      dashboard('rules: [{targets: §"pattern:^deck", patches: {label: x}}]', BUTTON),
      /pattern \^deck/,
    ],
    [
      dashboard('rules: [{targets: "*", patches: {label: x}}, §{patches: {label: x}}]', BUTTON),
      /"rules\[1\]" needs "targets"/,
    ],
    [dashboard('rules: [{}, {priority: §high}]', BUTTON), /error: rules\[1\].priority/],
    [dashboard('rules: [{targets: "*", conditions: [{§abov: 1}]}]', BUTTON), /"above"/],
    [dashboard('rules: [{targets: "*", patches: {width: §[1]}}]', BUTTON), /warning: width/],
  ])('%j', expectFinding);
});

describe('what is right passes', () => {
  it.each([
    'type: custom:mushroom-light-card\nanything: "{{ broken"',
    'type: custom:card-button',
    `${BUTTON}\nentity: !secret light\nshow_icon: off\nheight: !env_var HEIGHT 5`,
    `${BUTTON}\ncard_mod: {style: "a {{ b"}\ngrid_options: {columns: 6}`,
    `${BUTTON}\nlabel: "{{ states('sensor.hull') }} {{ states('sensor.deck_' ~ 1) }}"`,
    'type: custom:auto-entities\ncard: {type: custom:flex-table-card}',
    'type: entity-filter\nentities: [light.bridge]\ncard: {type: glance}',
    'type: custom:layout-card\nentities: [light.bridge, {entity: sensor.hull}]',
    'strategy: {type: original-states}',
    '- {type: button}\n- {path: deck, cards: []}',
    dashboard('templates: {unused: {label: "{{ [[a]] + 1 }}", template: "[[b]]"}}', BUTTON),
    dashboard(
      'templates: {nav: {tags: nav}}, rules: [{targets: .nav, patches: {label: x}}]',
      `${BUTTON}, template: nav`,
    ),
  ])('%j', async (text) => expect(await check(text)).toEqual([]));
});

it('never throws, whatever stands in a dashboard', async () => {
  const keys =
    'views cards sections lcards rules templates template variables targets patches apply style entity text columns layout view_layout conditions import alert_overlay id tags card'.split(
      ' ',
    );
  const type = fc.constantFrom(
    'grid',
    'conditional',
    'custom:grid-layout',
    ...definitions.map(({ tag }) => `custom:${tag}`),
  );
  const { map } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(null, 1, true, 'cards', '[[a]]', '{{ 1 }}'),
      fc.array(tie('value'), { maxLength: 2 }),
      tie('map'),
      tie('card'),
    ),
    map: fc.dictionary(fc.constantFrom(...keys), tie('value'), { maxKeys: 4 }),
    card: fc.tuple(type, tie('map')).map(([name, rest]) => ({ ...rest, type: name })),
  }));
  const property = fc.asyncProperty(map, map, type, async (settings, card, name) => {
    const findings = await check(
      writeYaml({ lcards: settings, views: [{ cards: [{ ...card, type: name }] }] }),
    );
    expect(findings.join('\n')).not.toMatch(
      /Cannot read prop|is not a function|is not iterable|Cannot convert/,
    );
  });
  await fc.assert(property, { seed: 10, numRuns: 600 });
});

describe('the command', () => {
  it('exits 0 on warnings, 1 on errors or with --strict, and 2 when it cannot run', async () => {
    const folder = folderWith({
      'warn.yaml': `${BUTTON}\nfrobnicate: 1`,
      'bad.yaml': 'type: tile',
    });
    const [warn, bad] = [join(folder, 'warn.yaml'), join(folder, 'bad.yaml')];
    const codes = [[warn], [warn, '--strict'], [warn, bad], [`${bad}x`], [], [warn, '--force']];
    const results = await Promise.all(codes.map((args) => lcards(['check', ...args])));
    expect(results.map(({ code }) => code)).toEqual([0, 1, 1, 1, 2, 2]);
    expect((await lcards(['chek'])).errors).toContain('Did you mean "check"?');
    expect((await lcards(['push', '--dryrun'])).errors).toContain('Did you mean "--dry-run"?');
    expect((await lcards(['push', '--force=false'])).errors).toBe('--force takes no value.');
  });

  it("checks a folder's included files within their dashboard, and prints JSON", async () => {
    const folder = folderWith({
      'deck-one/dashboard.yaml': 'lcards: {import: shared-parts}\nviews: !include_dir_list views',
      'deck-one/views/a.yaml': `cards:\n  - ${BUTTON}\n    template: [base, gone]`,
      'shared-parts/dashboard.yaml': 'lcards: {templates: {base: {}}}\nviews: []',
    });
    const { out } = await lcards(['check', folder, '--json', '--dir', folder]);
    expect(JSON.parse(out)).toEqual({
      version: 1,
      files: 3,
      errors: 1,
      warnings: 0,
      entitiesChecked: false,
      findings: [
        {
          file: join(folder, 'deck-one/views/a.yaml'),
          line: 3,
          column: 15,
          severity: 'error',
          code: 'config-template',
          message: expect.stringContaining('"gone"'),
        },
      ],
    });
  });

  it('takes entities from HA, from the last pull, or from a list', async () => {
    const { env } = await fakeHomeAssistant({});
    const folder = folderWith({
      'a.yaml': 'type: tile\nentity: light.brigde',
      'ids.txt': '\uFEFF# ours\r\nlight.bridge\r\n',
      'states.json': '[{"entity_id": "light.bridge"}]',
    });
    const args = ['check', join(folder, 'a.yaml'), '--dir', folder];
    const hint = 'Did you mean "light.bridge"?';
    expect((await lcards([...args, '--offline'], { env })).out).toContain(
      'Entities were not checked',
    );
    expect((await lcards(args, { env })).out).toContain(hint);
    for (const list of ['ids.txt', 'states.json']) {
      expect((await lcards([...args, '--entities', join(folder, list)])).out).toContain(hint);
    }
    await lcards(['pull', '--dir', folder], { env });
    expect((await lcards(args)).out).toContain(hint);
  });

  it('watches included files, even one that does not exist yet', async () => {
    const folder = folderWith({ 'a.yaml': 'cards:\n  - !include b.yaml' });
    const [reports, stop] = [[], new AbortController()];
    const done = lcards(['check', join(folder, 'a.yaml'), '--watch', '--json'], {
      print: (text) => reports.push(JSON.parse(text).findings.map(({ code }) => code)),
      signal: stop.signal,
    });
    const until = (codes) => vi.waitFor(() => expect(reports.at(-1)).toEqual(codes), 30_000);
    await until(['file']);
    writeFileSync(join(folder, 'b.yaml'), 'type: tile');
    await until(['option']);
    writeFileSync(join(folder, 'b.yaml'), 'type: button');
    await until([]);
    stop.abort();
    expect((await done).code).toBe(0);
  });
});
