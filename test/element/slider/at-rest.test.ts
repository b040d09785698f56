import { toneOf } from '../../../src/theme/color.js';
import { app, expect, find, findAll, home, mount, settle, textOf } from '../../support/index.js';
import { key } from '../../support/input.js';

const slider = (entity: string) => mount({ type: 'custom:lcards-slider', entity });

describe("a door's slider", () => {
  for (const features of [3, 7]) {
    it(`opens the dialog for a key, and not the door (features ${features})`, async () => {
      const attributes = { device_class: 'garage', supported_features: features };
      home.setState('cover.garage', 'closed', attributes);
      const track = find(await slider('cover.garage'), '.track');
      let dialogs = 0;
      const count = (): number => dialogs++;
      app.addEventListener('hass-more-info', count, true);
      for (const name of ['End', 'PageUp', 'ArrowRight']) {
        key(track, 'down', name);
        key(track, 'down', name, true);
        key(track, 'up', name);
        await settle();
      }
      app.removeEventListener('hass-more-info', count, true);
      expect([home.calls, dialogs]).to.eql([[], 3]);
    });
  }
});

describe('an entity at rest', () => {
  it('is gray and says Off on a slider, though it keeps its target', async () => {
    const attributes = { temperature: 21, min_temp: 10, max_temp: 30 };
    home.setState('climate.den', 'off', attributes);
    const card = await slider('climate.den');
    const off = toneOf(home.hass.states['climate.den']);
    expect(textOf(card)).to.match(/off · 21.0/i);
    expect(card.shadowRoot!.innerHTML).to.contain(off);
    home.setState('climate.den', 'heat', attributes);
    await settle();
    expect(textOf(card)).not.to.match(/off/i);
    expect(card.shadowRoot!.innerHTML).not.to.contain(off);
  });

  it('is gray and in capitals if it is a paused timer', async () => {
    home.setState('timer.egg', 'paused', { remaining: '0:26:20' });
    home.setState('timer.tea', 'idle');
    const card = await mount({ type: 'custom:lcards-button', entity: 'timer.egg' });
    const { states } = home.hass;
    expect(toneOf(states['timer.egg'])).to.equal(toneOf(states['timer.tea']));
    const text = findAll<HTMLElement>(card, '.texts')[0]!.innerText;
    expect(text).to.contain('26:20 (PAUSED)');
  });
});
