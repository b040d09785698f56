import { app, expect, findAll, home, settle, textOf, waitFor } from '../../support/index.js';
import { labels, overlay, press, set, setMode, shown, tapBackdrop } from './support.js';

const mark = (): HTMLElement | undefined => findAll<HTMLElement>(app, '.mark')[0];
const words = (): string => mark()?.textContent?.replace(/\s+/g, ' ').trim() ?? '';
const room = (): string =>
  document.documentElement.style.getPropertyValue('--safe-area-inset-bottom');

async function tap(selector: string): Promise<void> {
  mark()!.querySelector<HTMLElement>(selector)!.click();
  await settle();
}

describe('the mark', () => {
  it('takes room only while it shows, and counts the rest', async () => {
    await overlay({ sources: ['alert.leak', { entity: 'alert.smoke', priority: 'low' }] });
    await set('alert.leak', 'off');
    await set('alert.smoke', 'off');
    expect([words(), room()]).to.satisfy(
      ([text, kept]: string[]) => text === 'Water leak+1' && kept!.includes('44px'),
    );
    await set('alert.leak', 'idle');
    await set('alert.smoke', 'idle');
    expect([mark(), room()]).to.eql([undefined, '']);
  });

  it('shows an acknowledged alert without answering it again', async () => {
    await overlay({ sources: 'alert.leak', dismiss_mode: 'reset' });
    await set('alert.leak', 'off');
    await tap('.main');
    expect(labels()).to.eql(['Dismiss']);
    await tapBackdrop();
    expect([shown(), words(), home.calls]).to.eql([undefined, 'Water leak', []]);
  });

  it('lets a snooze end, though the alert was looked at and put away', async () => {
    await overlay({ sources: 'alert2.*' });
    const snoozed = new Date(Date.now() + 600_000).toISOString();
    await set('alert2.a_b', 'on', { notification_control: snoozed });
    await tap('.main');
    await press('Dismiss');
    expect(shown()).to.equal(undefined);
    await set('alert2.a_b', 'on', { notification_control: 'enabled' });
    expect(shown()).to.equal('red');
    await set('alert2.a_b', 'off');
  });

  it('withdraws Stand down from a user whom HA refuses, and says why', async () => {
    await overlay();
    await setMode('red');
    await press('Dismiss');
    home.refuse('input_select.select_option');
    await tap('.stand-down');
    await waitFor(() => words().includes('Stand down failed: Unauthorized'));
    expect(mark()!.querySelector('.stand-down')).to.equal(null);
  });

  it('can be turned off, but not for a fault', async () => {
    await overlay({ show_mark: false, sources: ['alert.leak', 'alert.laek'] });
    await set('alert.leak', 'off');
    expect(words()).to.equal('Missing: alert.laek');
  });

  it('waits for HA to start before it misses an entity', async () => {
    home.update({ config: { ...home.hass.config, state: 'STARTING' } });
    await overlay({ sources: 'binary_sensor.slow' });
    expect(mark()).to.equal(undefined);
    home.update({ config: { ...home.hass.config, state: 'RUNNING' } });
    await set('binary_sensor.slow', 'unavailable', { restored: true });
    expect(words()).to.contain('binary_sensor.slow');
  });

  describe('for a dry sensor that goes unavailable', () => {
    const LEAK = 'binary_sensor.cellar';
    async function lose(millisecondsAgo: number, state = 'unavailable'): Promise<void> {
      await set(LEAK, state, { friendly_name: 'Cellar' });
      const { states } = home.hass;
      const last_changed = new Date(Date.now() - millisecondsAgo).toISOString();
      home.update({ states: { ...states, [LEAK]: { ...states[LEAK]!, last_changed } } });
      await settle();
    }

    it('comes by itself after five minutes, and goes when the sensor is back', async () => {
      await set(LEAK, 'off');
      await overlay({ sources: LEAK });
      await lose(240_000);
      expect(words()).to.equal('');
      await lose(299_700);
      await waitFor(() => words() === 'Unavailable: Cellar');
      await set(LEAK, 'off');
      expect(words()).to.equal('');
    });

    for (const [sources, state] of [
      ['binary_sensor.cel*', 'unavailable'],
      [[LEAK, { entity: LEAK, state: 'unavailable', for: '2h' }], 'unavailable'],
      [LEAK, 'unknown'],
    ] as const) {
      it(`stays away for ${JSON.stringify(sources)} at ${state}`, async () => {
        await lose(600_000, state);
        await overlay({ sources });
        expect(words()).to.equal('');
      });
    }
  });

  for (const [source, reason] of [
    [{ above: 9, below: 2 }, 'never be above 9 and below 2'],
    [{ above: 'lots' }, '"lots"'],
    [{ above: '[[[ return limit.high ]]]' }, 'limit'],
    [{ when: '[[[ return night.now ]]]' }, 'night'],
  ] as const) {
    it(`tells of a source with ${JSON.stringify(source)}`, async () => {
      await overlay({ sources: { entity: 'input_number.warp_factor', ...source } });
      await tap('.fault');
      expect(words()).to.contain(reason);
    });
  }
});

describe("the card's placeholder", () => {
  it('names each option that has no effect', async () => {
    const config = {
      auto_dismiss_seconds: 5,
      layers: { canvas: { preset: 'static', lineHeight: 3 } },
      backdrop: { blur: 3 },
      conditions: { red_alert: { content: { type: 'markdown' }, alert_button: {} } },
      sources: {
        entity: 'alert.leak',
        device_class: 'moisture',
        supersedes: 'drip',
        actions: { title: 'Go', uri: '/', textInputPlaceholder: 'Why?' },
      },
    };
    const text = textOf(await overlay(config, { preview: true }));
    const idle = 'auto_dismiss_seconds lineHeight backdrop alert_button device_class';
    for (const option of [...idle.split(' '), 'textInputPlaceholder'])
      expect(text).to.contain(`${option} has no effect`);
    expect(text).to.contain('supersedes names drip').and.contain('only this view');
  });

  it('knows a card with all_views for the one in use, and another for a duplicate', async () => {
    const stored = { type: 'custom:lcards-alert-overlay', all_views: true };
    home.setDashboard({ views: [{ cards: [stored] }] });
    const other = await overlay({}, { preview: true });
    const own = await overlay(stored, { preview: true });
    await waitFor(() => textOf(own).includes('covers every view'));
    expect(textOf(other)).to.contain('Duplicate');
  });
});
