import { sendKeys } from '@web/test-runner-commands';
import { expect, home, settle, waitFor, wrapperOf } from '../../support/index.js';
import { addSensors, all, cellAt, click, laidOut, mountTable, one, rowsOf } from './support.js';
import { watchMutations } from './support.js';

async function scrollTo(scroller: Element, top: number): Promise<void> {
  scroller.scrollTop = top;
  await laidOut();
}

/** The row that is drawn at this height of the screen. */
const rowAt = (card: Element, y: number): HTMLElement | undefined =>
  all(card, '#flextbl > tr').find((row) => {
    const { top, bottom } = row.getBoundingClientRect();
    return top <= y && y <= bottom;
  });

describe('flex table: drawing', () => {
  afterEach(() => window.scrollTo(0, 0));

  it('leaves no node behind of the rows that it has scrolled past', async () => {
    addSensors(500);
    const card = await mountTable({ height: 300 });
    const counts = [];
    for (const top of [4000, 8000, 4000, 8000, 4000]) {
      await scrollTo(one(card, '.frame'), top);
      const { childNodes, children } = one(card, '#flextbl');
      counts.push(childNodes.length / children.length);
    }
    expect(counts[4]).to.be.closeTo(counts[2], 0.2);
  });

  it('touches nothing for an unrelated change, and one row for a related one', async () => {
    addSensors(500);
    const card = await mountTable({ height: 300, clickable: true, sort_by: 'state' });
    const frame = one(card, '.frame');
    await scrollTo(frame, 4000);
    const row = rowAt(card, frame.getBoundingClientRect().top + 150)!;
    const number = Number(row.lastElementChild!.textContent);
    row.focus();
    const { scrollTop } = frame;
    const mutations = watchMutations(card);

    home.setState('light.bed_light', 'on');
    home.setState('sensor.row_499', '499.5');
    await laidOut();
    expect(mutations()).to.eql([]);

    home.setState(`sensor.row_${number}`, `${number}.5`);
    await laidOut();
    expect(mutations().map(({ target }) => row.contains(target))).to.eql([true]);

    home.setState(`sensor.row_${number}`, `${number - 2}.5`);
    await laidOut();
    expect(row.nextElementSibling!.textContent).to.contain(`row_${number - 1}`);
    expect([card.shadowRoot!.activeElement === row, frame.scrollTop]).to.eql([true, scrollTop]);
  });

  it('draws only what is near the viewport of 5,000 rows, as it scrolls, sorts and searches', async () => {
    addSensors(5000);
    const card = await mountTable({ max_height: 400, enable_search: true, sort_by: 'state' });
    const frame = one(card, '.frame');
    expect(one(card, 'table').getAttribute('aria-rowcount')).to.equal('5001');
    const widths = () => all(card, 'thead th').map((heading) => heading.offsetWidth);
    const firstWidths = widths();
    await scrollTo(frame, frame.scrollHeight);
    await scrollTo(frame, frame.scrollHeight);
    const last = rowAt(card, frame.getBoundingClientRect().bottom - 5)!;
    expect([last.textContent, last.getAttribute('aria-rowindex')]).to.eql(['row_49994999', '5001']);
    expect(rowsOf(card).length).to.be.below(80);
    expect(widths()[0]).to.be.closeTo(firstWidths[0]!, 1);

    await click(one(card, '#Col1'));
    await waitFor(() => rowsOf(card)[0] === 'row_4999|4999');
    expect(one(card, '#Col1').getAttribute('aria-sort')).to.equal('descending');
    one(card, '#search-input').focus();
    await sendKeys({ type: '499 row_1' });
    expect(rowsOf(card)).to.eql(['row_1499|1499']);
    await sendKeys({ type: 'z' });
    expect(one(card, '.empty').textContent).to.equal('Nothing matches.');
  });

  it('follows a parent that scrolls, with its header stuck to that', async () => {
    addSensors(1000);
    const card = await mountTable({});
    const parent = document.createElement('div');
    parent.style.cssText = 'height:300px;overflow:auto';
    wrapperOf(card).before(parent);
    parent.appendChild(document.createElement('div')).append(wrapperOf(card));
    await laidOut();
    await scrollTo(parent, 9000);
    const { top } = parent.getBoundingClientRect();
    expect(rowAt(card, top + 290)).to.not.equal(undefined);
    expect(one(card, 'thead th').getBoundingClientRect().top).to.be.closeTo(top, 1);
    parent.replaceWith(wrapperOf(card));
  });

  it('leaves no blank band as it scrolls in a parent that is scaled', async () => {
    addSensors(1000);
    const card = await mountTable({});
    const parent = document.createElement('div');
    parent.style.cssText = 'height:300px;overflow:auto;transform:scale(1.5);transform-origin:0 0';
    wrapperOf(card).before(parent);
    parent.appendChild(document.createElement('div')).append(wrapperOf(card));
    await laidOut();
    await scrollTo(parent, 9000);
    const { top } = parent.getBoundingClientRect();
    for (const y of [100, 440]) expect(rowAt(card, top + y)).to.not.equal(undefined);
    parent.replaceWith(wrapperOf(card));
  });

  it('fills the viewport when its CSS hides most rows', async () => {
    addSensors(1000);
    const columns = [{ data: 'state', modify: 'x % 10 ? "<s></s>" : x' }];
    const card = await mountTable({ columns, height: 400, css: { 'tr:has(s)': 'display: none' } });
    await waitFor(() => rowAt(card, one(card, '.frame').getBoundingClientRect().bottom - 5));
    expect(rowsOf(card).length).to.be.below(500);
  });

  it('obeys disable_header_sort and selectable', async () => {
    addSensors(2);
    const plain = await mountTable({});
    const card = await mountTable({
      disable_header_sort: true,
      selectable: true,
      sort_by: 'state-',
    });
    await click(one(card, '#Col1'));
    expect(rowsOf(card)).to.eql(['row_1|1', 'row_0|0']);
    const selects = (table: Element) => getComputedStyle(cellAt(table, 0, 0)).userSelect;
    expect([selects(plain), selects(card)]).to.eql(['none', 'text']);
  });

  it('keeps its header and footer in sight and its width to itself', async () => {
    addSensors(100);
    const columns = Array.from({ length: 12 }, () => ({ data: 'entity_id' }));
    const card = await mountTable({ columns, display_footer: true, width: 360, height: 300 });
    const frame = one(card, '.frame');
    frame.scrollTo(200, 1000);
    await laidOut();
    expect([card.offsetWidth, card.offsetHeight, frame.scrollLeft]).to.eql([360, 300, 200]);
    expect(one(card, 'thead th').getBoundingClientRect().top).to.equal(
      frame.getBoundingClientRect().top,
    );
    expect(one(card, 'tfoot td').getBoundingClientRect().bottom).to.be.at.most(
      card.getBoundingClientRect().bottom,
    );
    expect(document.documentElement.scrollWidth).to.be.at.most(window.innerWidth);
  });

  it('keeps the order chosen by a heading through changes', async () => {
    home.setStates({ 'sensor.row_a': '2026-02-03', 'sensor.row_b': '2026-01-28' });
    const columns = [{ data: 'state', modify: 'x.slice(8) + "/" + x.slice(5, 7)' }];
    const card = await mountTable({ columns, title: '{states.sensor.row_a.state}' });
    await click(one(card, '#Col0'));
    expect(rowsOf(card)).to.eql(['28/01', '03/02']);
    home.setState('sensor.row_a', '2026-03-01');
    await settle();
    expect(rowsOf(card)).to.eql(['28/01', '01/03']);
  });

  it("draws the config's markup, sanitised, and an entity's or a template's as text", async () => {
    const text = '<img src="/none.png">';
    home.setState('sensor.row_0', text);
    const card = await mountTable({
      columns: [
        {
          data: 'state',
          name: '{states.sensor.row_0.state}',
          suffix: ' {states.sensor.row_0.state}',
        },
        {
          data: 'state',
          modify: `'<b onclick="a()">' + x + '</b>'`,
          prefix: '<ha-icon icon="mdi:home"></ha-icon>',
        },
      ],
    });
    expect(rowsOf(card)).to.eql([`${text} ${text}|${text}`]);
    expect(all(card, 'table :is(img, [onclick])')).to.eql([]);
    expect(all(card, 'td > *').map(({ localName }) => localName)).to.eql(['ha-icon', 'b']);
  });

  it('replaces or extends a rule by its selector, and keeps templates to declarations', async () => {
    addSensors(2);
    home.setState('input_text.captains_log', 'red } td { display: none');
    const css = {
      table: 'color: rgb(1, 2, 3)',
      'tr td+': 'font-size: 30px',
      td: 'opacity: [[[ return 1 / 2 ]]]; color: {states.input_text.captains_log.state}',
    };
    const card = await mountTable({ css });
    const { color, fontSize, paddingTop, display, opacity } = getComputedStyle(cellAt(card, 0, 0));
    expect([color, fontSize, paddingTop, display, opacity]).to.eql([
      'rgb(1, 2, 3)',
      '30px',
      '4px',
      'table-cell',
      '0.5',
    ]);
    expect(getComputedStyle(one(card, 'table')).paddingLeft).to.equal('0px');
  });

  it('follows templates and rule patches', async () => {
    addSensors(4);
    home.setState('input_number.warp_factor', '2');
    const patch = { columns: [{ id: 'name', hidden: true }], sort_by: 'state-' };
    const card = await mountTable({
      id: 'table',
      columns: [{ id: 'name', data: 'object_id' }, { data: 'state' }],
      filter: { column: 'state', below: '{states.input_number.warp_factor.state}' },
      rules: [
        {
          when: { entity: 'input_boolean.shields', state: 'on' },
          apply: { overlays: { table: patch } },
        },
      ],
    });
    expect(rowsOf(card)).to.eql(['row_0|0', 'row_1|1']);
    home.setStates({ 'input_number.warp_factor': '3', 'input_boolean.shields': 'on' });
    await settle();
    expect(rowsOf(card)).to.eql(['2', '1', '0']);
  });

  it('names a broken column above the columns that work', async () => {
    addSensors(1);
    const card = await mountTable({
      columns: [{ data: 'state' }, { name: 'Age', data: 'state', modify: 'x +' }],
    });
    expect(one(card, '[role=alert]').textContent).to.match(/^Column "Age", modify: /);
    expect(rowsOf(card)).to.eql(['0|!']);
  });

  it('catches up with what changed while it was off the page', async () => {
    addSensors(2);
    const card = await mountTable({});
    const [wrapper, parent] = [wrapperOf(card), wrapperOf(card).parentNode!];
    wrapper.remove();
    home.setState('sensor.row_0', '7');
    home.removeState('sensor.row_1');
    parent.append(wrapper);
    await settle();
    expect(rowsOf(card)).to.eql(['row_0|7']);
  });
});
