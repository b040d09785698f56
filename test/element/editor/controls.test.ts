import { sendKeys } from '@web/test-runner-commands';
import { getPath, type Dict } from '../../../src/core/objects.js';
import { expect, home, waitFor } from '../../support/index.js';
import { Bench, type SelectorElement } from './support.js';

const BUTTON = { type: 'custom:lcards-button' };
const TABLE = { type: 'custom:lcards-flex-table', entities: { include: 'light.*' } };
const FILL = 'style.card.color.background';

async function open(config: Dict, tab?: string): Promise<Bench> {
  const bench = await Bench.open(`${String(config.type).slice(7)}-editor`, config);
  if (tab) await bench.press(tab);
  return bench;
}
const fillOf = (bench: Bench): unknown => getPath(bench.config, FILL.split('.'));

describe('an editor loses nothing', () => {
  const config = {
    ...BUTTON,
    label: 'Old',
    view_layout: { column: 2 },
    grid_options: { columns: 6 },
    visibility: [{ condition: 'screen', media_query: '(min-width: 0px)' }],
    card_mod: { style: 'a {}' },
    icon_style: { mystery: { deep: [1] }, color: "{{ 'red' }}" },
    style: { background: 'blue' },
    tap_action: { action: 'call-service', service: 'light.toggle' },
    height: '56px',
  };

  it('alters one key, and keeps the order of all', async () => {
    const bench = await open(config);
    await bench.set('label', 'New');
    expect(JSON.stringify(bench.emitted)).to.equal(JSON.stringify([{ ...config, label: 'New' }]));
    expect(bench.text).to.contain('icon_style.mystery: This option is not known here.');
  });

  it('shows older spellings and unknown keys where they stand', async () => {
    const bench = await open(config, 'Advanced');
    await bench.expand('style');
    expect(bench.at<HTMLInputElement>('style.background', 'input').value).to.equal('blue');
    await bench.press('Style');
    await bench.expand('icon_style');
    await bench.choose('icon_style.mystery', 'Clear');
    expect(bench.config).to.deep.equal({ ...config, icon_style: { color: "{{ 'red' }}" } });
  });

  for (const [written, path, expected] of [
    [
      { text: { label: { content: 'A', x: 1 } } },
      'text.label.content',
      { text: { label: { content: 'B', x: 1 } } },
    ],
    [
      { text: { label: 'A', state: 'S' } },
      'text.label.content',
      { text: { label: { content: 'B' }, state: 'S' } },
    ],
    [{ text: 'A' }, 'text.label.content', { text: { label: { content: 'B' } } }],
  ] as const) {
    it(`edits the label of ${JSON.stringify(written)}`, async () => {
      const bench = await open({ ...BUTTON, ...written });
      expect(bench.selector(path).value).to.equal('A');
      await bench.set(path, 'B');
      expect(bench.config).to.deep.equal({ ...BUTTON, ...expected });
    });
  }

  it('shows a template that stands for a whole map, and does not write below it', async () => {
    const bench = await open({ ...BUTTON, style: '[[[ return {} ]]]' }, 'Style');
    expect(bench.at<HTMLTextAreaElement>('style', 'textarea').value).to.equal('[[[ return {} ]]]');
    expect(bench.all(`[data-path="${FILL}"]`)).to.be.empty;
  });

  it('writes no default: a switch that is put back removes its key', async () => {
    const bench = await open(BUTTON, 'Style');
    expect(bench.selector('show_icon').value).to.be.true;
    expect(bench.selector('min_height').placeholder).to.equal('56');
    await bench.set('show_icon', false);
    await bench.set('show_icon', true);
    expect(bench.emitted).to.deep.equal([{ ...BUTTON, show_icon: false }, BUTTON]);
  });

  it('writes no default: a list shows what the preset gives, and choosing that removes the key', async () => {
    const bench = await open(BUTTON, 'Style');
    expect(bench.selector('icon_area').value).to.equal('left');
    await bench.set('icon_area', 'top');
    await bench.set('icon_area', 'left');
    expect(bench.emitted).to.deep.equal([{ ...BUTTON, icon_area: 'top' }, BUTTON]);
  });

  it('can turn off what the card would show by itself', async () => {
    const bench = await open(BUTTON, 'Text');
    await bench.set('show_name', 'no');
    await bench.set('show_name', 'automatic');
    expect(bench.emitted).to.deep.equal([{ ...BUTTON, show_name: false }, BUTTON]);
  });

  it('stores a length as a number where it is one', async () => {
    const bench = await open(BUTTON, 'Style');
    for (const typed of ['1', '1.', '1.5', '1.5em', '']) await bench.set('height', typed);
    expect(bench.emitted.map(({ height }) => height)).to.deep.equal([
      1,
      '1.',
      1.5,
      '1.5em',
      undefined,
    ]);
  });
});

describe('a control', () => {
  it('switches to a template, shows its live result, and stays when emptied', async () => {
    const bench = await open({ ...BUTTON, icon: 'mdi:home' });
    await bench.choose('icon', 'A template');
    expect(bench.emitted).to.be.empty;
    const box = bench.at('icon', 'textarea');
    await bench.type(box, "mdi:{{ states('light.bed_light') }}");
    home.setState('light.bed_light', 'on');
    await bench.settle();
    expect(bench.at('icon', '.notice').textContent).to.contain('mdi:on');
    await bench.type(box, '');
    expect(bench.at('icon', 'textarea')).to.equal(box);
    expect(bench.config).to.deep.equal(BUTTON);
  });

  it('is not swapped when a template is typed into it', async () => {
    const bench = await open(BUTTON);
    const input = bench.selector('label');
    await bench.set('label', '{{ 1 }}');
    expect(bench.selector('label')).to.equal(input);
  });

  it('shows what fits no control as YAML, with the reason', async () => {
    const bench = await open({ ...BUTTON, style: { opacity: [1] } }, 'Style');
    expect(bench.at('style.opacity', '.error').textContent).to.contain(
      'Use a number from 0 up to 1',
    );
    const box = bench.at('style.opacity', 'ha-yaml-editor');
    await bench.type(box, '[');
    expect(bench.emitted).to.be.empty;
    await bench.type(box, '0.50');
    expect(bench.config).to.deep.equal({ ...BUTTON, style: { opacity: 0.5 } });
    expect(bench.at('style.opacity', 'ha-yaml-editor')).to.equal(box);
  });

  it("takes a config template, its variables and the card's place with no YAML", async () => {
    const bench = await open(BUTTON, 'Advanced');
    await bench.set('template', 'bar');
    await bench.expand('variables', 'view_layout');
    bench.at<HTMLInputElement>('variables', '.adder input').value = 'size';
    await bench.press('Add', '[data-path=variables]');
    await bench.set('variables.size', '12');
    await bench.set('view_layout.grid-area', 'top');
    expect(bench.config).to.deep.equal({
      ...BUTTON,
      template: 'bar',
      variables: { size: 12 },
      view_layout: { 'grid-area': 'top' },
    });
  });

  it('offers presets as real buttons', async () => {
    const bench = await open(BUTTON);
    const radio = bench.one('input[value=bullet]');
    expect(radio.parentElement!.querySelector('lcards-button')).to.have.nested.property(
      'config.preset',
      'bullet',
    );
    expect(
      bench.all('lcards-button').filter((card) => card.shadowRoot!.querySelector('.lcards-error')),
    ).to.be.empty;
    radio.click();
    expect(bench.config).to.deep.equal({ ...BUTTON, preset: 'bullet' });
  });
});

describe('a colour', () => {
  it('narrows its list as you type, and one pick is one change', async () => {
    const bench = await open(BUTTON, 'Style');
    bench.at(FILL, 'input').focus();
    await sendKeys({ type: 'ora' });
    await bench.settle();
    const offered = bench.all('[role=option]').map((each) => each.textContent!.trim());
    expect(offered).to.have.length(7);
    expect(offered.every((name) => name.startsWith('orange'))).to.be.true;
    for (const press of ['ArrowDown', 'ArrowDown', 'Enter']) await sendKeys({ press });
    bench.at(FILL, 'input').blur();
    await bench.settle();
    expect(bench.emitted).to.have.length(1);
    expect(fillOf(bench)).to.equal('var(--lcards-orange-dark)');
  });

  it('takes hex, variables and tokens, and clearing removes the key', async () => {
    const bench = await open(BUTTON, 'Style');
    for (const color of ['#ff9900', 'var(--x)', 'theme:colors.ui.primary']) {
      await bench.type(bench.at(FILL, 'input'), color);
      expect(fillOf(bench)).to.equal(color);
    }
    await bench.type(bench.at(FILL, 'input'), '');
    expect(bench.config).to.deep.equal(BUTTON);
  });

  it('becomes a map by state that keeps the single colour as its default', async () => {
    const bench = await open(
      { ...BUTTON, style: { card: { color: { background: 'red' } } } },
      'Style',
    );
    await bench.choose(FILL, 'One for each state');
    expect(bench.emitted).to.be.empty;
    await bench.type(bench.at(`${FILL}.active`, 'input'), 'blue');
    expect(fillOf(bench)).to.deep.equal({ default: 'red', active: 'blue' });
  });
});

describe('a list', () => {
  const columns = [{ name: 'A', mystery: 1 }, { name: 'B' }];

  it('is added to, reordered and shortened', async () => {
    const bench = await open({ ...TABLE, columns }, 'Columns');
    await bench.press('Add');
    expect(bench.emitted).to.be.empty;
    await bench.set('columns.2.name', 'C');
    await bench.press('Move Column 3 up');
    expect(bench.editor.shadowRoot!.activeElement!.getAttribute('aria-label')).to.equal(
      'Move Column 2 up',
    );
    await bench.press('Remove Column 3');
    expect(bench.config).to.deep.equal({ ...TABLE, columns: [columns[0], { name: 'C' }] });
  });

  it('keeps a lone item bare until there is a second, and its box while it is emptied', async () => {
    const bench = await open({ ...TABLE, columns });
    await bench.expand('entities.include');
    const input = bench.selector('entities.include.0');
    await bench.set('entities.include.0', 'fan.*');
    expect(bench.config!.entities).to.deep.equal({ include: 'fan.*' });
    await bench.press('Add', '[data-path="entities.include"]');
    await bench.set('entities.include.1', 'lock.*');
    expect(bench.config!.entities).to.deep.equal({ include: ['fan.*', 'lock.*'] });
    await bench.set('entities.include.1', '');
    await bench.set('entities.include.0', '');
    expect(bench.config).not.to.have.property('entities');
    expect(bench.selector('entities.include.0')).to.equal(input);
  });

  it('of text fields is added to by name, reordered and shortened', async () => {
    const bench = await open({ ...BUTTON, text: { a: { content: 'A' }, b: 'B' } }, 'Text');
    bench.one<HTMLInputElement>('.adder input').value = 'c';
    await bench.press('Add');
    await bench.set('text.c.content', 'C');
    await bench.press('Move c up');
    await bench.press('Remove a');
    expect(JSON.stringify(bench.config!.text)).to.equal('{"c":{"content":"C"},"b":"B"}');
  });

  it('shows a short item in its full form, and leaves its neighbours short', async () => {
    const menu = { type: 'custom:lcards-select-menu', options: ['Bridge', 'Sickbay'] };
    const bench = await open(menu, 'Options');
    await bench.expand('options.0');
    await bench.set('options.0.label', 'Up top');
    expect(bench.config!.options).to.deep.equal([{ value: 'Bridge', label: 'Up top' }, 'Sickbay']);
  });

  it('of rules is built with no YAML', async () => {
    const bench = await open(BUTTON, 'Advanced');
    await bench.expand('rules');
    await bench.press('Add', '[data-path="rules"]');
    await bench.expand('rules.0.conditions', 'rules.0.patches');
    await bench.press('Add', '[data-path="rules.0.conditions"]');
    await bench.set('rules.0.conditions.0.sun', 'below_horizon');
    await bench.set('rules.0.patches.show_icon', 'no');
    expect(bench.config!.rules).to.deep.equal([
      { conditions: [{ sun: 'below_horizon' }], patches: { show_icon: false } },
    ]);
  });

  it('of thousands is drawn a page at a time', async () => {
    const bench = await open({ ...TABLE, columns: Array(3000).fill({ data: 'state' }) }, 'Columns');
    expect(bench.all('.items > .field')).to.have.length(100);
    await bench.press('Show more (2900 left)');
    expect(bench.all('.items > .field')).to.have.length(200);
  });
});

describe('the select menu', () => {
  it("dresses the entity's options by name, and lists them only when asked", async () => {
    home.setState('select.speed', 'Slow', { options: ['Slow', 'Fast'] });
    const bench = await open(
      { type: 'custom:lcards-select-menu', entity: 'select.speed' },
      'Options',
    );
    await bench.expand('options.Fast');
    await bench.set('options.Fast.label', 'Warp');
    expect(bench.config!.options).to.deep.equal({ Fast: { label: 'Warp' } });
    await bench.press('Choose which to show, and their order');
    await bench.press('Move Option 2 up');
    expect(bench.config!.options).to.deep.equal([
      { value: 'Fast', label: 'Warp' },
      { value: 'Slow' },
    ]);
  });

  it("opens the button's editor for its template, less what the menu decides", async () => {
    const menu = { type: 'custom:lcards-select-menu', button_template: { mystery: 1 } };
    const bench = await open(menu, 'Style');
    await bench.expand('button_template');
    const inner = bench.one('lcards-button-editor').shadowRoot!;
    const tabs = [...inner.querySelectorAll<HTMLElement>('[role=tab]')];
    expect(tabs.map((tab) => tab.textContent!.trim())).to.deep.equal(['Text', 'Style', 'Advanced']);
    tabs[1]!.click();
    await bench.settle();
    const input = inner.querySelector<SelectorElement>('[data-path=min_height] ha-selector')!;
    input.dispatchEvent(new CustomEvent('value-changed', { detail: { value: '40' } }));
    expect(bench.emitted).to.deep.equal([
      { ...menu, button_template: { mystery: 1, min_height: 40 } },
    ]);
  });
});

describe("the overlay's editor", () => {
  it('offers to create missing helpers, and shows a refusal', async () => {
    home.removeState('input_select.lcards_alert_mode');
    home.onCommand('input_select/list', () => Promise.reject({ message: 'Not today' }));
    const bench = await open({ type: 'custom:lcards-alert-overlay' });
    expect(bench.text).to.contain('input_select.lcards_alert_mode');
    await bench.press('Create them');
    await waitFor(() => bench.text.includes('Not today'));
    expect(bench.emitted).to.be.empty;
  });
});
