import { expect, home, settle } from '../../support/index.js';
import { Bench } from '../editor/support.js';
import { addSensors, all, mountTable } from './support.js';

const include = ['sensor.row_0', 'sensor.rov_1', 'sensor.none_*'];
const TOTALLED = { entities: { include }, columns: [{ data: 'state', footer_type: 'sum' }] };
const notes = (card: Element) => all(card, '.uncounted').map((note) => note.textContent);
const openEditor = () =>
  Bench.open('lcards-flex-table-editor', { type: 'custom:lcards-flex-table', ...TOTALLED });

describe('a table with a mistyped entity', () => {
  beforeEach(() => addSensors(2));

  it('names it under a total, until it exists', async () => {
    const card = await mountTable({ ...TOTALLED, display_footer: true });
    expect(notes(card)).to.eql(['Not found, and so not counted: sensor.rov_1']);
    home.setState('sensor.rov_1', '1');
    await settle();
    expect(notes(card)).to.eql([]);
  });

  it('says nothing where there is no total, or while HA starts', async () => {
    expect(notes(await mountTable(TOTALLED))).to.eql([]);
    home.update({ config: { ...home.hass.config, state: 'STARTING' } });
    expect(notes(await mountTable({ ...TOTALLED, display_footer: true }))).to.eql([]);
  });

  it('is flagged in the editor, whose list stays open when the row is removed', async () => {
    const bench = await openEditor();
    expect(bench.text).to.contain('There is no entity sensor.rov_1').and.contain('sensor.row_1');
    await bench.expand('entities.include');
    const kinds = () =>
      bench
        .all<HTMLElement & { selector: object }>('[data-path="entities.include"] ha-selector')
        .flatMap(({ selector }) => Object.keys(selector));
    expect(kinds()).to.eql(['entity', 'entity', 'text']);
    bench.at('entities.include.1', '.tools > button').click();
    await bench.settle();
    expect(kinds()).to.eql(['entity', 'text']);
    expect(bench.text).not.to.contain('There is no entity');
  });
});

describe("a table's editor", () => {
  it('offers to display a footer that a column asks for', async () => {
    const bench = await openEditor();
    await bench.press('Columns');
    await bench.press('Display the footer');
    expect(bench.config?.display_footer).to.equal(true);
    expect(bench.text).not.to.contain('does not display it');
  });
});
