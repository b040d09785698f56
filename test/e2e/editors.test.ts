import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { accessibilityFaults } from './support/axe.js';
import { CardDialog, chooseFromMenu, openForEditing } from './editor-support/dialog.js';
import { masonryView, type Screen } from './support/index.js';

let screen: Screen;
let card: CardDialog;

describe('a card is added from the picker, edited and saved @oldest', () => {
  beforeAll(async () => {
    screen = await openForEditing([]);
  });
  beforeEach(async () => {
    card = new CardDialog(screen);
    await card.dismiss();
    await screen.setConfig({ views: [masonryView([])] });
  });

  it('button', async () => {
    await card.add('LCARdS Button');
    await card.pick('entity', 'light.kitchen_lights', 'Kitchen Lights');
    await card.box('label').fill('Galley');
    await card.pick('icon', 'mdi:rocket-launch');
    await card.field('preset').getByRole('radio', { name: 'Bullet', exact: true }).check();
    await card.tab('Style');
    const fill = 'style.card.color.background';
    await card.box(fill).fill('ora');
    await card.field(fill).getByRole('option', { name: 'orange-light', exact: true }).click();
    await card.dialog.locator('.element-preview').getByText('Galley').waitFor();
    await card.tab('Actions');
    await card.choose('hold_action', 'Toggle');
    expect(await card.save()).toEqual([
      {
        type: 'custom:lcards-button',
        entity: 'light.kitchen_lights',
        label: 'Galley',
        icon: 'mdi:rocket-launch',
        preset: 'bullet',
        style: { card: { color: { background: 'var(--lcards-orange-light)' } } },
        hold_action: { action: 'toggle' },
      },
    ]);
  });

  it('select menu, with the button sub-editor', async () => {
    await card.add('LCARdS Select Menu');
    await card.pick('entity', 'input_select.ship_mode', 'Ship mode');
    await card.box('grid.columns').fill('3');
    await card.tab('Options');
    await card.expand('options.Cruise');
    await card.box('options.Cruise.label').fill('Steady');
    await card.tab('Style');
    await card.expand('button_template');
    await card.tab('Style', card.editor.locator('lcards-button-editor'));
    await card.box('min_height').fill('40');
    expect(await card.save()).toEqual([
      {
        type: 'custom:lcards-select-menu',
        entity: 'input_select.ship_mode',
        grid: { columns: 3 },
        options: { Cruise: { label: 'Steady' } },
        button_template: { min_height: 40 },
      },
    ]);
  });

  it('elbow', async () => {
    await card.add('LCARdS Elbow');
    await card.editor.getByRole('radio', { name: 'Footer right', exact: true }).check();
    await card.box('elbow.segment.bar_width').fill('120');
    expect(await card.save()).toEqual([
      {
        type: 'custom:lcards-elbow',
        label: 'Bridge',
        elbow: { type: 'footer-right', segment: { bar_width: 120 } },
      },
    ]);
  });

  it('alert overlay, previewed on this screen only', async () => {
    await card.add('LCARdS Alert Overlay');
    await card.choose('dismiss_mode', 'Reset');
    await screen.takeCalls();
    await card.press('Preview Yellow alert');
    const alert = screen.page.locator(
      'lcards-alert-layer dialog[open][data-condition=yellow_alert]',
    );
    await alert.click({ position: { x: 5, y: 5 }, delay: 50 });
    await alert.waitFor({ state: 'hidden' });
    expect(await screen.takeCalls()).toEqual([]);
    await card.tab('Sources');
    await card.press('Add');
    await card.pick('sources.0.entity.0', 'alert.leak', 'leak');
    await card.tab('Conditions');
    await card.expand('conditions.red_alert');
    await card.expand('conditions.red_alert.content');
    await card.pickCard(card.editor, 'LCARdS Gap');
    await card.editor.locator('lcards-gap-card-editor [data-path=height] input').fill('80');
    expect(await card.save()).toEqual([
      {
        type: 'custom:lcards-alert-overlay',
        all_views: true,
        dismiss_mode: 'reset',
        sources: [{ entity: ['alert.leak'] }],
        conditions: { red_alert: { content: { type: 'custom:lcards-gap-card', height: 80 } } },
      },
    ]);
  });

  it('flex table', async () => {
    await card.add('LCARdS Flex Table');
    await card.box('title').fill('Sensors');
    await card.tab('Columns');
    await card.press('Add');
    await card.box('columns.2.data').fill('last_changed');
    await card.press('Move Column 3 up');
    await card.press('Remove Column 1');
    await card.tab('Rows');
    await card.field('enable_search').locator('ha-switch').click();
    expect(await card.save()).toEqual([
      {
        type: 'custom:lcards-flex-table',
        title: 'Sensors',
        entities: { include: Array(4).fill(expect.stringMatching(/^\w+\.\w+$/)) },
        look: 'lcars',
        auto_format: true,
        enable_search: true,
        columns: [{ data: 'last_changed' }, { name: 'State', data: 'state', align: 'right' }],
      },
    ]);
  });

  it('gap and layout break', async () => {
    await card.add('LCARdS Gap');
    await card.box('height').fill('2em');
    await card.save();
    await card.add('LCARdS Layout Break');
    await card.tab('Advanced');
    await card.box('id').fill('fold');
    expect(await card.save()).toEqual([
      { type: 'custom:lcards-gap-card', height: '2em' },
      { type: 'custom:lcards-layout-break', id: 'fold' },
    ]);
  });

  it('slider and toolset', async () => {
    await card.add('LCARdS Slider');
    await card.editor.getByRole('radio', { name: 'Gauge', exact: true }).check();
    await card.expand('control');
    await card.box('control.max').fill('80');
    await card.save();
    await card.add('LCARdS Toolset');
    await card.tab('Layout');
    await card.expand('layout.toolsets.0');
    await card.expand('layout.toolsets.0.position');
    await card.box('layout.toolsets.0.position.scale').fill('0.5');
    expect(await card.save()).toEqual([
      {
        type: 'custom:lcards-slider',
        entity: expect.any(String),
        preset: 'gauge',
        control: { max: 80 },
      },
      {
        type: 'custom:lcards-toolset',
        entities: [expect.any(String)],
        aspectratio: '2/1',
        layout: { toolsets: [{ tools: expect.any(Array), position: { scale: 0.5 } }] },
      },
    ]);
  });

  it("controls, from a tile's list of features", async () => {
    const tile = { type: 'tile', entity: 'light.bed_light' };
    await screen.setConfig({ views: [masonryView([tile])] });
    await card.edit(0, card.dialog.locator('hui-tile-card-editor'));
    await card.dialog.locator('ha-expansion-panel').getByText('Features', { exact: true }).click();
    const features = card.dialog.locator('hui-card-features-editor');
    await chooseFromMenu(
      features.getByRole('button', { name: 'Add feature', exact: true }).last(),
      features.getByText('LCARdS controls'),
    );
    await features.locator('.edit-icon').click();
    await card.expand('entries.0');
    await card.box('entries.0.label').fill('Power');
    const entries = [{ icon: 'mdi:power', label: 'Power' }];
    expect(await card.save()).toMatchObject([
      { ...tile, features: [{ type: 'custom:lcards-feature', entries }] },
    ]);
  });

  it("layout, with one of HA's cards in it", async () => {
    await card.add('LCARdS Layout');
    await card.choose('layout_type', 'Grid');
    await card.press('Add');
    await card.pickCard(card.editor, 'Heading');
    await card.editor
      .locator('hui-heading-card-editor ha-selector-text input')
      .first()
      .fill('Deck 1');
    await card.expand('cards.0.view_layout');
    await card.box('cards.0.view_layout.grid-column').fill('span 2');
    await card.tab('Layout');
    await card.box('layout.grid-template-columns').fill('1fr 2fr');
    expect(await card.save()).toEqual([
      {
        type: 'custom:lcards-layout-card',
        layout_type: 'grid',
        layout: { 'grid-template-columns': '1fr 2fr' },
        cards: [
          expect.objectContaining({
            type: 'heading',
            heading: 'Deck 1',
            view_layout: { 'grid-column': 'span 2' },
          }),
        ],
      },
    ]);
  });
});

describe('the first editor opened on a page @oldest', () => {
  const written = {
    type: 'custom:lcards-button',
    label: 'Main power',
    card_mod: { style: 'a {}' },
    grid_options: { columns: 6 },
    visibility: [{ condition: 'screen', media_query: '(min-width: 0px)' }],
    icon_style: { mystery: [1], color: "{{ 'red' }}" },
    tap_action: {
      action: 'call-service',
      service: 'media_player.volume_mute',
      target: { entity_id: 'media_player.walkman' },
      confirmation: true,
    },
  };

  it('keeps what it does not touch, and the caret while the home changes', async () => {
    const layout = { type: 'custom:lcards-layout-card', cards: [written] };
    screen = await openForEditing([layout]);
    card = new CardDialog(screen);
    await card.edit(0);
    await card.editor.evaluate((editor) =>
      editor.addEventListener('config-changed', () => editor.setAttribute('changed', '')),
    );
    await card.expand('cards.0');
    const child = card.editor.locator('lcards-button-editor');
    await card.tab('Actions', child);
    await child.locator('ha-service-control ha-selector').first().waitFor();
    await card.tab('Basics', child);
    await screen.settle();
    expect(await card.editor.getAttribute('changed')).toBeNull();

    const box = card.box('label');
    await box.focus();
    await box.evaluate((input: HTMLInputElement) => input.setSelectionRange(5, 5));
    const typed = '{{ 6 * 7 }} reserve ';
    for (const [at, key] of [...typed].entries()) {
      await Promise.all([
        screen.home.setState('sensor.busy', String(at)),
        screen.page.keyboard.type(key),
      ]);
    }
    await screen.settle();
    const caret = await box.evaluate((input: HTMLInputElement) => [
      input.matches(':focus'),
      input.selectionStart,
    ]);
    expect(caret).toEqual([true, 25]);

    // Older releases log the preview's config error.
    screen.allowErrors(/"many" is not accepted/);
    await card.tool('YAML');
    const unknownKey = child.getByText('Line 11: icon_style.mystery: This option is not known');
    await unknownKey.waitFor();
    await card.editor.locator('.cm-content').click();
    await screen.page.keyboard.press('Control+Home');
    await screen.page.keyboard.insertText('style: [\n');
    await card.editor
      .locator('.notice.error', { hasText: /line:? \d.*keeps its last/is })
      .waitFor();
    await screen.page.keyboard.press('Shift+ArrowUp');
    await screen.page.keyboard.insertText('style:\n  opacity: many\n');
    await card.editor.getByText('Line 2: style.opacity: "many" is not accepted.').waitFor();
    await screen.page.keyboard.press('Control+Shift+Home');
    await screen.page.keyboard.press('Delete');
    await unknownKey.waitFor();

    // HA does not load its card picker for the editing of a card.
    await card.press('Add');
    await card.pickCard(card.editor, 'LCARdS Gap');
    const cards = [{ ...written, label: `Main ${typed}power` }, { type: 'custom:lcards-gap-card' }];
    expect(await card.save()).toEqual([{ ...layout, cards }]);
  });
});

describe('the tool tabs', () => {
  it('are live, and no tab has a serious accessibility fault', async () => {
    const rules = [
      {
        conditions: { entity: 'input_boolean.shields', state: 'on' },
        patches: { icon: 'mdi:shield' },
      },
    ];
    const data_sources = { warp: { entity: 'input_number.warp_factor' } };
    const text = { level: { content: '{ds:warp}' }, note: 'Aft' };
    screen = await openForEditing([{ type: 'custom:lcards-button', text, rules, data_sources }]);
    card = new CardDialog(screen);
    await card.edit(0);
    const panel = card.editor.locator('#panel');
    const faults: string[] = [];
    const audit = async () =>
      faults.push(...(await accessibilityFaults(screen.page, 'lcards-button-editor')));

    for (const name of ['Basics', 'Text', 'Style']) await card.tab(name).then(audit);
    await card.tool('Templates');
    await panel.locator('textarea').fill("{{ integration_entities('sun') | count >= 0 }}");
    await panel.locator('.entry', { hasText: /Server\s*True/ }).waitFor();
    await audit();
    await card.tool('Rules');
    await screen.home.call('input_boolean.turn_on', { entity_id: 'input_boolean.shields' });
    await panel.getByText('Matches', { exact: true }).waitFor();
    await card.tool('Data Sources');
    await screen.home.call('input_number.set_value', {
      entity_id: 'input_number.warp_factor',
      value: 8,
    });
    await panel.getByRole('cell', { name: /^8/ }).waitFor();
    for (const name of ['Provenance', 'YAML']) await card.tool(name).then(audit);
    expect(faults).toEqual([]);
    const subscriptions = await screen.subscriptions();
    expect(subscriptions.filter(({ type }) => type === 'render_template')).toEqual([]);
  });
});
