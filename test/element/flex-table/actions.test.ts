import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { answer, app, expect, home, settle, waitFor } from '../../support/index.js';
import { addSensors, cellAt, click, mountTable, one, rowsOf } from './support.js';

const LIGHTS = ['light.bed_light', 'light.ceiling_lights', 'light.kitchen_lights'];
const perform = (perform_action: string, rest = {}) => ({
  action: 'perform-action',
  perform_action,
  ...rest,
});

describe('flex table: actions', () => {
  it('acts on the item that is shown, and not on its row too', async () => {
    const items = [1, 3, 2].map((rank, at) => ({ rank, entity_id: LIGHTS[at] }));
    home.setState('sensor.row_0', '3', { items });
    const columns = [
      { data: 'items.rank', tap_action: perform('light.turn_on') },
      { data: 'items.entity_id' },
    ];
    const card = await mountTable({ columns, clickable: true, sort_by: 'items.rank-' });
    await click(cellAt(card, 1, 0));
    expect(home.calls).to.eql([{ action: 'light.turn_on', data: { entity_id: LIGHTS[2] } }]);
    expect(app.seen('more-info')).to.have.length(0);
    await click(cellAt(card, 0, 1));
    expect(JSON.stringify(app.seen('more-info'))).to.contain(LIGHTS[1]);
  });

  it('fills in cell and col, and never runs what they hold', async () => {
    const state = '{{ 1 + 1 }} [[[ return 2 ]]] col[0]';
    home.setState('sensor.row_0', state, { light: LIGHTS[0] });
    const data = { message: 'cell[0] / col[1]', title: '[[[ return col[0].toUpperCase() ]]]' };
    const card = await mountTable({
      columns: [
        { data: 'light', hidden: true },
        { data: 'state', suffix: '!', tap_action: perform('notify.notify', { data, target: {} }) },
        { suffix: 'Open', tap_action: { action: 'more-info', entity: 'col[0]' } },
      ],
    });
    await click(cellAt(card, 0, 0));
    expect(home.calls[0]!.data).to.eql({
      message: `${state}! / ${state}`,
      title: 'LIGHT.BED_LIGHT',
    });
    await click(cellAt(card, 0, 1));
    expect(JSON.stringify(app.seen('more-info'))).to.contain(LIGHTS[0]);
  });

  it("does not fall back on the row's entity when the cell that names one is blank", async () => {
    const tap_action = { action: 'toggle', entity: 'col[1]' };
    const card = await mountTable({
      entities: LIGHTS[0],
      columns: [{ data: 'name', tap_action }, { data: 'partner' }],
    });
    await click(cellAt(card, 0, 0));
    expect([home.calls, app.seen('toast').length]).to.eql([[], 1]);
  });

  it('asks before a hold or a double tap acts', async () => {
    const guarded = perform('light.turn_on', { confirmation: true });
    const columns = [
      { data: 'name', hold_action: guarded },
      { data: 'state', double_tap_action: guarded },
    ];
    const card = await mountTable({ entities: LIGHTS[0], columns });
    const { x, y } = cellAt(card, 0, 0).getBoundingClientRect();
    const hold = async () => {
      await sendMouse({ type: 'move', position: [Math.round(x + 5), Math.round(y + 5)] });
      await sendMouse({ type: 'down' });
      await waitFor(() => app.question);
      await sendMouse({ type: 'up' });
    };
    // Real taps could be too far apart on a busy machine.
    const doubleTap = () => {
      for (const type of ['pointerdown', 'pointerup', 'pointerdown', 'pointerup']) {
        cellAt(card, 0, 1).dispatchEvent(new PointerEvent(type, { bubbles: true, composed: true }));
      }
    };
    for (const gesture of [hold, doubleTap]) {
      await gesture();
      await answer(false);
      await gesture();
      expect(home.calls).to.eql([]);
      await answer(true);
      expect(home.calls.splice(0)).to.eql([
        { action: 'light.turn_on', data: { entity_id: LIGHTS[0] } },
      ]);
    }
  });

  it('edits a cell: Enter and leaving save a change, Escape does not', async () => {
    addSensors(2);
    const edit_action = perform('script.rename', { data: { from: 'col[0]', to: 'cell[0]' } });
    const card = await mountTable({ columns: [{ data: 'state', edit_action }], sort_by: 'state' });
    const type = async (row: number, text: string, press: string) => {
      await click(cellAt(card, row, 0));
      await sendKeys({ type: text });
      home.setState('sensor.row_1', '-1');
      await sendKeys({ press });
      await settle();
    };
    await type(1, 'a b', 'Enter');
    expect(rowsOf(card)).to.eql(['-1', '0']);
    expect(card.shadowRoot!.activeElement).to.equal(cellAt(card, 0, 0));
    await type(1, 'no', 'Escape');
    await type(1, '0', 'Enter');
    await type(1, 'c', 'Tab');
    expect(home.calls.map(({ data }) => data)).to.eql([
      { entity_id: 'sensor.row_1', from: '1', to: 'a b' },
      { entity_id: 'sensor.row_0', from: '0', to: 'c' },
    ]);
  });

  it('asks before it saves an edit, and shows the old value after a no', async () => {
    addSensors(1);
    const edit_action = perform('script.rename', { confirmation: { text: 'col[0] to cell[0]?' } });
    const card = await mountTable({ columns: [{ data: 'state', edit_action }] });
    cellAt(card, 0, 0).focus();
    await sendKeys({ press: 'Enter' });
    await sendKeys({ type: '5' });
    await sendKeys({ press: 'Enter' });
    await settle();
    expect(app.question!.text).to.equal('0 to 5?');
    await answer(false);
    expect([home.calls, rowsOf(card), one(card, 'input')]).to.eql([[], ['0'], undefined]);
  });

  it('asks its action again after a cell has acted, and not after unrelated changes', async () => {
    let count = 3;
    home.onAction('script.list', () => ({
      items: Array.from({ length: count }, (_, n) => ({ n })),
    }));
    home.onAction('script.drop', () => void count--);
    const columns = [{ data: 'items.n', tap_action: perform('script.drop') }];
    const card = await mountTable({ action: 'script.list', entities: [], columns });
    home.setState('light.bed_light', 'on');
    await settle();
    expect([rowsOf(card), home.calls.length]).to.eql([['0', '1', '2'], 1]);
    await click(cellAt(card, 0, 0));
    expect(rowsOf(card)).to.eql(['0', '1']);
  });
});
