import { renderJinjaOnce } from '../../../src/templates/jinja/index.js';
import {
  expect,
  find,
  home,
  mount,
  settle,
  takeWarnings,
  textOf,
  unmount,
} from '../../support/index.js';

const button = (label: string, more = {}) =>
  mount({ type: 'custom:lcards-button', label, ...more });
const words = (card: Element) => textOf(find(card, '.texts'));
const live = () => home.subscriptions('render_template');

async function answer(event: object): Promise<void> {
  for (const { send } of live()) send(event);
  await settle();
}

describe('a template that HA renders', () => {
  beforeEach(() => home.onSubscribe('render_template'));

  it('is one subscription for equal requests, whatever else their cards hold', async () => {
    const cards = [
      await button('{{ a | md5 }}', { variables: { a: 1, b: 1 } }),
      await button('{{ a | md5 }}', { variables: { a: 1, b: 2 }, id: 'other' }),
    ];
    expect(live().map(({ message }) => message.variables)).to.eql([{ a: 1 }]);
    await answer({ result: '$1.50' });
    expect(cards.map(words)).to.eql(['1.50', '1.50']);
    unmount(cards[0]!);
    await settle();
    expect(live()).to.have.length(1);
    unmount(cards[1]!);
    await settle();
    expect(live()).to.have.length(0);
  });

  it('comes back after a reconnect, unless its card left meanwhile', async () => {
    const [staying, leaving] = [await button('{{ 1 | md5 }}'), await button('{{ 2 | md5 }}')];
    await answer({ result: '$old' });
    home.drop();
    unmount(leaving);
    await settle();
    expect(words(staying)).to.equal('old');
    await home.reconnect();
    await settle();
    expect(live().map(({ message }) => message.template)).to.eql(['${{ 1 | md5 }}']);
    await answer({ result: '$new' });
    expect(words(staying)).to.equal('new');
  });

  it('takes over without a blank when a value needs it, and is let go after', async () => {
    home.setState('sensor.t', 'ok', { level: 21.5 });
    const card = await button("{{ state_attr('sensor.t', 'level') }}");
    expect([words(card), live().length]).to.eql(['21.5', 0]);
    home.setState('sensor.t', 'ok', { level: 22 });
    await settle();
    expect(words(card)).to.equal('21.5');
    await answer({ result: '$22.0' });
    expect(words(card)).to.equal('22.0');
    home.setState('sensor.t', 'ok', { level: 22.5 });
    await settle();
    expect([words(card), live().length]).to.eql(['22.5', 0]);
  });

  it('is blank on an error but not on a warning, and recovers', async () => {
    const card = await button('{{ 3 | md5 }}');
    await answer({ result: '$a' });
    await answer({ error: 'x is undefined', level: 'WARNING' });
    expect(words(card)).to.equal('a');
    await answer({ error: 'ValueError: no good', level: 'ERROR' });
    expect(words(card)).to.equal('');
    expect(takeWarnings().join()).to.contain('ValueError: no good');
    await answer({ result: '$b' });
    expect(words(card)).to.equal('b');
  });

  it('fails for an action, rather than waits, when the connection goes', async () => {
    const result = renderJinjaOnce('{{ 4 | md5 }}', home.hass, {});
    await settle();
    home.drop();
    expect(await result).to.include({
      status: 'error',
      message: 'Home Assistant is not connected',
    });
    await home.reconnect();
    expect(live()).to.have.length(0);
  });
});
