import { fire } from '../../support/frontend/fire.js';
import { answer, app, expect, home, mount, settle, textOf } from '../../support/index.js';

describe('the simulated home', () => {
  const tile = { type: 'tile', entity: 'light.bed_light' };

  it('runs an action only after a yes', async () => {
    const card = await mount(tile);
    const config = { ...tile, tap_action: { action: 'toggle', confirmation: { text: 'Sure?' } } };
    fire(card, 'hass-action', { config, action: 'tap' });
    await answer(false);
    expect(home.calls).to.eql([]);
    fire(card, 'hass-action', { config, action: 'tap' });
    await answer(true);
    expect(home.calls).to.eql([{ action: 'light.turn_on', data: { entity_id: tile.entity } }]);
    expect(textOf(card)).to.equal('Bed Light : On');
  });

  it('shows a refusal as HA does', async () => {
    home.refuse('light.turn_on', 'No power');
    const refused = await home.hass
      .callService('light', 'turn_on')
      .catch((error: unknown) => error);
    expect(refused).to.include({ message: 'No power' });
    expect(app.seen('toast').join()).to.contain('No power');
  });

  it('holds changes back while the connection is down, and resubscribes after', async () => {
    const heard: unknown[] = [];
    const stop = await home.hass.connection.subscribeEvents((event) => heard.push(event), 'hail');
    home.drop();
    home.setState(tile.entity, 'on');
    expect(home.hass.states[tile.entity]?.state).to.equal('off');
    await home.reconnect();
    await settle();
    home.fireEvent('hail', {});
    await settle();
    expect(home.hass.states[tile.entity]?.state).to.equal('on');
    expect(heard).to.have.length(1);
    await stop();
  });

  it('detaches a card that its visibility hides', async () => {
    const visibility = [{ condition: 'state', entity: 'switch.ac', state: 'on' }];
    const card = await mount({ ...tile, visibility });
    expect(card.isConnected).to.equal(false);
    home.setState('switch.ac', 'on');
    expect(card.isConnected).to.equal(true);
  });
});
