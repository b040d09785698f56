import { expect, findAll, home, mount, settle, textOf, waitFor } from '../../support/index.js';

const entry = (entity_id: string, more = {}) => ({
  [entity_id]: { entity_id, labels: [], ...more },
});

async function attention(options = {}) {
  Object.keys(home.hass.states).forEach((id) => home.removeState(id));
  home.update({
    areas: { hall: { area_id: 'hall', name: 'Hall', floor_id: null, labels: [], aliases: [] } },
    devices: {
      plug: { id: 'plug', name: 'Plug', name_by_user: null, area_id: 'hall', labels: [] },
    },
    entities: {
      ...entry('binary_sensor.door', { area_id: 'hall' }),
      ...entry('binary_sensor.secret', { hidden: true }),
      ...entry('sensor.battery', { entity_category: 'diagnostic' }),
      ...entry('sensor.signal', { entity_category: 'diagnostic' }),
      ...entry('switch.plug', { device_id: 'plug' }),
      ...entry('sensor.plug_power', { device_id: 'plug' }),
    },
  });
  return mount({ type: 'custom:lcards-attention', ...options });
}

const texts = (card: HTMLElement, selector: string) =>
  findAll(card, selector).map((each) => each.textContent);

describe('the attention card', () => {
  it('lists what is open, low or offline, each device once, and nothing hidden', async () => {
    const card = await attention({ hide: { domains: 'lock' } });
    expect(textOf(card)).to.contain('All systems normal');
    home.setStates({
      'binary_sensor.door': ['on', { device_class: 'door', friendly_name: 'Hall <b>door</b>' }],
      'binary_sensor.secret': ['on', { device_class: 'door' }],
      'cover.blind': ['open', { device_class: 'blind' }],
      'lock.gate': 'unlocked',
      'sensor.battery': [19, { device_class: 'battery', friendly_name: 'Remote' }],
      'sensor.signal': 'unavailable',
      'switch.plug': 'unavailable',
      'sensor.plug_power': 'unavailable',
    });
    await settle();
    expect(texts(card, '.concern .name')).to.eql(['Hall · <b>door</b>', 'Remote', 'Hall · Plug']);
    expect(texts(card, '.count b')).to.eql(['1', '1', '1']);

    home.setState('sensor.battery', 20);
    home.removeState('binary_sensor.door');
    await settle();
    expect(texts(card, '.count b')).to.eql(['0', '0', '1']);
  });

  it('is not drawn again for a change that is no concern', async () => {
    const card = await attention();
    let renders = 0;
    card.addController({ hostUpdated: () => renders++ });
    home.setState('sensor.battery', 80, { device_class: 'battery' });
    home.setState('switch.plug', 'on');
    await settle();
    expect(renders).to.equal(0);
  });

  it('puts a danger first, names a battery, and says how many lines are out of sight', async () => {
    const card = await attention();
    card.style.height = '160px';
    for (const at of [1, 2, 3, 4])
      home.setState(`sensor.remote_${at}`, 5, { device_class: 'battery' });
    home.setState('binary_sensor.smoke', 'on', { device_class: 'smoke', friendly_name: 'Smoke' });
    await waitFor(() => texts(card, '.more')[0] === '3 more');
    expect(texts(card, '.concern:first-child.danger .name')).to.eql(['Smoke']);
    expect(texts(card, '.concern.battery')[0]).to.contain('Battery 5');

    findAll(card, '.list')[0].scrollTop = 999;
    await waitFor(() => !texts(card, '.more').length);
  });
});
