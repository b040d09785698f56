import { sendKeys } from '@web/test-runner-commands';
import {
  answer,
  app,
  expect,
  find,
  findAll,
  home,
  mount,
  settle,
  textOf,
} from '../../support/index.js';
import { countRenders, fakeTimers, pointer, tap } from '../../support/input.js';

const MODE = 'input_select.ship_mode';
const menu = (config = {}) => mount({ type: 'custom:lcards-select-menu', entity: MODE, ...config });
const buttons = (card) => findAll(card, 'lcards-button');
const labels = (card) => buttons(card).map((button) => textOf(find(button, '.texts')));
const lit = (card) => findAll(card, '[aria-selected=true]').map(textOf);
const look = (button, selector = '.texts') => getComputedStyle(find(button, selector));

describe('the select menu', () => {
  it("offers the entity's options, and follows it", async () => {
    const card = await menu();
    const before = buttons(card);
    expect([labels(card), lit(card)]).to.eql([['Cruise', 'Survey', 'Docked', 'Night'], ['Cruise']]);
    home.setState(MODE, 'Red', { options: ['Cruise', 'Survey', 'Docked', 'Night', 'Red'] });
    await settle();
    expect(lit(card)).to.eql(['Red']);
    expect(buttons(card).slice(0, 4)).to.have.ordered.members(before);
    expect(look(buttons(card)[4]).backgroundColor).not.to.equal(look(before[0]).backgroundColor);
  });

  it('calls the action of its domain', async () => {
    await tap(buttons(await menu())[1]);
    await tap(buttons(await menu({ entity: 'select.speed' }))[0]);
    expect(home.calls).to.eql([
      { action: 'input_select.select_option', data: { entity_id: MODE, option: 'Survey' } },
      {
        action: 'select.select_option',
        data: { entity_id: 'select.speed', option: 'light_speed' },
      },
    ]);
  });

  it('lights the tapped option at once, and falls back if HA refuses', async () => {
    let refuse;
    home.onAction(
      'input_select.select_option',
      () => new Promise((_, reject) => (refuse = reject)),
    );
    const card = await menu();
    await tap(buttons(card)[2]);
    expect(lit(card)).to.eql(['Docked']);
    refuse(new Error('No'));
    await settle();
    expect(lit(card)).to.eql(['Cruise']);
  });

  it('falls back if the entity never follows', async () => {
    home.onAction('input_select.select_option', () => {});
    const card = await menu();
    const time = fakeTimers();
    await tap(buttons(card)[2]);
    const early = lit(card);
    await time.pass(3000).finally(time.restore);
    expect([early, lit(card)]).to.eql([['Docked'], ['Cruise']]);
  });

  it('dresses options from a map, and orders them from a list', async () => {
    const dressed = await menu({
      options: { Night: { label: 'Sleep', icon: 'mdi:bed' }, Survey: 'Scan' },
    });
    expect(labels(dressed)).to.eql(['Cruise', 'Scan', 'Docked', 'Sleep']);
    expect(findAll(dressed, 'ha-icon').map(({ icon }) => icon)).to.eql(['mdi:bed']);
    const listed = await menu({ options: [{ value: 'Night' }, 'Docked'] });
    expect([labels(listed), lit(listed), textOf(find(listed, '.note'))]).to.eql([
      ['Night', 'Docked'],
      [],
      'Cruise',
    ]);
  });

  it('finds an option that YAML made a boolean', async () => {
    home.setState(MODE, 'Off', { options: ['On', 'Off'] });
    expect(lit(await menu({ options: [true, false] }))).to.eql(['Off']);
    expect(labels(await menu({ options: { true: 'Up' } }))).to.eql(['Up', 'Off']);
  });

  it('keeps options as text, on the screen and in the call', async () => {
    const options = ['{{ 7*7 }}', '[[[ return 1 ]]]', '<img src=x>', '1.50'];
    home.setState(MODE, options[0], { options });
    const card = await menu();
    for (const button of buttons(card)) await tap(button);
    expect([labels(card), home.calls.map(({ data }) => data.option)]).to.eql([options, options]);
  });

  it('lays style over the template, and the option over both', async () => {
    const card = await menu({
      button_template: {
        icon: 'mdi:no',
        text: { label: { font_size: 9 }, note: '#{option.index}' },
        style: { border: { width: 1, radius: 1 } },
      },
      style: {
        border: { radius: 2 },
        text: { default: { letter_spacing: 3 } },
        card: { color: { background: { default: 'blue', active: 'red' } } },
      },
      options: { Survey: { style: { border: { radius: 3 } } } },
    });
    const [first, second] = buttons(card);
    expect(
      [first, second].map((each) => [look(each, '.face').borderRadius, look(each).backgroundColor]),
    ).to.eql([
      ['2px', 'rgb(255, 0, 0)'],
      ['3px', 'rgb(0, 0, 255)'],
    ]);
    expect(look(first, '[data-field-id=label]')).to.include({
      fontSize: '9px',
      letterSpacing: '3px',
    });
    expect([textOf(find(second, '[data-field-id=note]')), findAll(card, '.icon')]).to.eql([
      '#1',
      [],
    ]);
  });

  it('takes the action of the option, else the card, else the template', async () => {
    const go = (path) => ({ action: 'navigate', navigation_path: path });
    const options = [{ value: 'a', tap_action: go('/own') }, { value: 'b' }];
    const button_template = { tap_action: go('/template') };
    for (const tap_action of [go('/{option.value}'), undefined]) {
      for (const button of buttons(
        await menu({ entity: undefined, options, button_template, tap_action }),
      ))
        await tap(button);
    }
    expect(app.seen('navigate')).to.eql(['/own', '/b', '/own', '/template']);
  });

  it('completes a written select_option, and asks first if told to', async () => {
    const tap_action = {
      action: 'perform-action',
      perform_action: 'input_select.select_option',
      target: { entity_id: MODE },
      confirmation: true,
    };
    const card = await menu({ tap_action });
    await tap(buttons(card)[3]);
    expect([home.calls, lit(card)]).to.eql([[], ['Cruise']]);
    await answer(true);
    expect(lit(card)).to.eql(['Night']);
  });

  it('does not take taps on two options for a double tap', async () => {
    const card = await menu({ double_tap_action: 'more-info' });
    const time = fakeTimers();
    for (const button of buttons(card).slice(1, 3))
      ['down', 'up'].forEach((type) => pointer(button, type));
    await time.pass(300).finally(time.restore);
    expect([home.calls.map(({ data }) => data.option), app.seen('more-info')]).to.eql([
      ['Survey', 'Docked'],
      [],
    ]);
  });

  it('arranges its grid, and moves through it by arrow keys', async () => {
    const card = await menu({
      grid: { columns: 2, gap: '10px', 'row-gap': 2, 'grid-auto-rows': '30px' },
    });
    const [first, last] = [0, 3].map((at) =>
      find(buttons(card)[at], '.face').getBoundingClientRect(),
    );
    expect([last.x - first.x, last.y - first.y, last.height]).to.eql([205, 32, 30]);
    buttons(card)[0].focus();
    for (const press of ['ArrowDown', 'ArrowRight', 'Enter']) await sendKeys({ press });
    await settle();
    expect([lit(card), buttons(card).map(({ tabIndex }) => tabIndex)]).to.eql([
      ['Night'],
      [-1, -1, -1, 0],
    ]);
  });

  it('is patched by a rule, and renders nothing for other entities', async () => {
    const rule = {
      conditions: [{ entity: 'switch.ac', state: 'on' }],
      targets: [{ types: ['select-menu'] }],
      patches: { style: { card: { color: { background: { default: 'lime' } } } } },
    };
    const card = await menu({ rules: [rule] });
    const renders = [card, ...buttons(card)].map(countRenders);
    home.setState('light.bed_light', 'on');
    await settle();
    expect(renders.map(({ count }) => count)).to.eql([0, 0, 0, 0, 0]);
    home.setState('switch.ac', 'on');
    await settle();
    expect(look(buttons(card)[1]).backgroundColor).to.equal('rgb(0, 255, 0)');
  });

  it('says what is missing', async () => {
    expect(textOf(await menu({ entity: undefined }))).to.contain(
      'Give the menu an entity, or a list of options.',
    );
    expect(textOf(await menu({ entity: 'select.gone' }))).to.equal('Entity not found: select.gone');
  });
});
