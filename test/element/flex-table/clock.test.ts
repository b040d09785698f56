import { minuteClock, secondClock } from '../../../src/core/clock.js';
import { expect, home, settle, unmount } from '../../support/index.js';
import { addSensors, mountTable, rowsOf } from './support.js';

describe('flex table: the clock', () => {
  const realNow = Date.now;
  const clocks = [secondClock, minuteClock].map((clock) => ({ clock, real: clock.subscribe }));
  let now: number;
  let listeners: number;

  beforeEach(() => {
    now = Date.parse('2026-01-01T12:00:30Z');
    Date.now = () => now;
    listeners = 0;
    for (const { clock, real } of clocks) {
      clock.subscribe = (listener) => {
        const stop = real(listener);
        listeners++;
        return () => (listeners--, stop());
      };
    }
  });
  afterEach(() => {
    Date.now = realNow;
    for (const { clock, real } of clocks) clock.subscribe = real;
  });

  async function advance(seconds: number): Promise<void> {
    now += seconds * 1000;
    // The clocks read the time again when the page is shown.
    document.dispatchEvent(new Event('visibilitychange'));
    await settle();
  }

  it('keeps ages current with no state change, and stops when the card goes', async () => {
    home.setState('sensor.row_0', '2026-01-01T11:58:30Z');
    const card = await mountTable({
      columns: [
        { data: 'state', fmt: 'time_passed' },
        { data: 'state', modify: '(Date.now() - Date.parse(x)) / 1000' },
      ],
      filter: { column: 'state', below: 200 },
    });
    expect(rowsOf(card)).to.eql(['2 minutes|120']);
    await advance(60);
    expect(rowsOf(card)).to.eql(['3 minutes|180']);
    await advance(5);
    expect(rowsOf(card)).to.eql(['3 minutes 5 seconds|185']);
    await advance(55);
    expect([rowsOf(card), listeners]).to.eql([[], 2]);
    unmount(card);
    expect(listeners).to.equal(0);
  });

  it('listens to no clock without a reason', async () => {
    addSensors(1);
    await mountTable({ columns: [{ data: 'last_changed', modify: 'new Date(x).getDay()' }] });
    expect(listeners).to.equal(0);
  });

  it('calls its action again every refresh_minutes', async () => {
    home.onAction('script.list', () => ({ items: [home.calls.length] }));
    const source = { action: 'script.list', entities: [], refresh_minutes: 5 };
    const card = await mountTable({ ...source, columns: [{ data: 'items' }] });
    await advance(240);
    expect(rowsOf(card)).to.eql(['1']);
    await advance(60);
    expect(rowsOf(card)).to.eql(['2']);
  });
});
