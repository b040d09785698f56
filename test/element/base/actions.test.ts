import { answer, app, expect, home, mount, settle, USERS } from '../../support/index.js';
import { tap } from '../../support/input.js';

const tapOn = async (tap_action, entity = 'light.bed_light') =>
  tap(await mount({ type: 'custom:lcards-button', entity, tap_action }));

describe('actions', () => {
  it('fills data at the time of the tap, with its type', async () => {
    const card = await mount(`
      type: custom:lcards-button
      tap_action:
        perform_action: light.turn_on
        target: { entity_id: "{{ ['light.bed_light'] }}" }
        data: { brightness: "{{ states('counter.torpedoes') | int + 1 }}" }`);
    home.setState('counter.torpedoes', 41);
    await tap(card);
    expect(home.calls).to.eql([
      { action: 'light.turn_on', data: { entity_id: ['light.bed_light'], brightness: 42 } },
    ]);
  });

  it('takes a whole action from a template', async () => {
    await tapOn('[[[ return {action: "navigate", navigation_path: "/" + entity.state} ]]]');
    expect(app.seen('navigate')).to.eql(['/off']);
  });

  it('keeps the order of a press and its release while HA renders a template', async () => {
    const sends = [];
    home.onSubscribe('render_template', (message, send) => void sends.push([message, send]));
    const call = (name, data) => ({ perform_action: `script.${name}_shields`, data });
    const press_action = call('raise', { level: '{{ only_ha_knows() }}' });
    await tap(
      await mount({
        type: 'custom:lcards-button',
        press_action,
        release_action: call('lower', {}),
      }),
    );
    expect(home.calls).to.eql([]);
    const [[{ template }, send]] = sends;
    send({ result: template.replace('{{ only_ha_knows() }}', '7'), listeners: {} });
    await settle();
    expect(home.calls.map(({ action }) => action)).to.eql([
      'script.raise_shields',
      'script.lower_shields',
    ]);
  });

  it('sends a list in order, with one haptic', async () => {
    const actions = [
      {
        action: 'call-service',
        service: 'light.toggle',
        service_data: { entity_id: 'light.kitchen_lights' },
      },
      { action: 'toggle', entity: 'switch.ac' },
      { action: 'more-info' },
    ];
    await tapOn({ haptic: 'success', actions });
    expect(home.calls.map(({ data }) => data.entity_id)).to.eql([
      'light.kitchen_lights',
      'switch.ac',
    ]);
    expect([app.seen('more-info'), app.seen('haptic')]).to.eql([['light.bed_light'], ['success']]);
  });

  it('drops the rest of a list when a question in it is declined', async () => {
    await tapOn([
      { action: 'toggle', confirmation: true },
      { action: 'toggle', entity: 'switch.ac' },
    ]);
    await answer(false);
    expect(home.calls).to.eql([]);
  });

  it('guards the default action, except for exempt users', async () => {
    await tapOn({ confirmation: { exemptions: [{ user: USERS.crew.id }] } });
    expect(home.calls).to.eql([]);
    await answer(true);
    home.update({ user: USERS.crew });
    await tapOn({ confirmation: { exemptions: [{ user: USERS.crew.id }] } });
    expect(home.calls.map(({ action }) => action)).to.eql(['light.turn_on', 'light.turn_off']);
  });

  for (const tap_action of [undefined, 'toggle', '[[[ ({ action: "toggle" }) ]]]']) {
    it(`guards the tap ${tap_action} with a confirmation at the top of the card`, async () => {
      const config = { entity: 'switch.ac', confirmation: true, tap_action };
      await tap(await mount({ type: 'custom:lcards-button', ...config }));
      expect(home.calls).to.eql([]);
      await answer(true);
      expect(home.calls.map(({ action }) => action)).to.eql(['switch.turn_on']);
    });
  }

  it('fires a DOM event from the card itself', async () => {
    const card = await mount({
      type: 'custom:lcards-button',
      tap_action: { action: 'fire-dom-event', room: '{{ 1 + 1 }}' },
    });
    const heard = [];
    card.addEventListener('ll-custom', (event) => heard.push(event.detail.room));
    await tap(card);
    expect(heard).to.eql([2]);
  });

  for (const [action, cause] of [
    [{ action: 'url', url_path: '{states.input_text.captains_log.state}' }, /javascript: link/],
    [{ action: 'navigate', navigation_path: ' JaVa\nScript:alert(1)' }, /javascript: link/],
    [{ action: 'toggle', entity: 'light.gone' }, /no entity "light.gone"/],
    [{ action: 'perform-action', perform_action: 'light' }, /not an action/],
    [
      { perform_action: 'light.turn_off', target: { entity_id: '[[[ broken() ]]]' } },
      /target.entity_id: broken/,
    ],
  ]) {
    it(`runs nothing and says why: ${cause}`, async () => {
      home.setState('input_text.captains_log', 'javascript:alert(1)');
      await tapOn(action);
      expect([home.calls, app.seen('url'), app.seen('navigate')]).to.eql([[], [], []]);
      expect(app.seen('toast').join()).to.match(cause);
    });
  }
});
