import { sendKeys } from '@web/test-runner-commands';
import { alertMode } from '../../../src/hass/alert-mode.js';
import { answer, app, expect, home, refusal, settle, waitFor } from '../../support/index.js';
import { labels, overlay, part, press, set, shown, tapBackdrop, wording } from './support.js';

const LEAK = { entity_id: 'alert.leak' };

describe('alert sources', () => {
  it('show the most urgent with a count of the rest, and dismiss one at a time', async () => {
    await overlay({ sources: [{ entity: 'alert.leak', priority: 'low' }, 'alert.smoke'] });
    await set('alert.leak', 'on');
    await set('alert.smoke', 'on');
    expect([shown(), wording()]).to.satisfy(
      ([color, text]: string[]) => color === 'red' && /Smoke.*1 more alert/.test(text!),
    );
    await tapBackdrop();
    expect([shown(), alertMode.value, home.calls]).to.eql(['blue', 'red_alert', []]);
    await set('alert.smoke', 'idle');
    expect(alertMode.value).to.equal('blue_alert');
  });

  it('leave the screen and the mode alone below the minimum', async () => {
    await overlay({ min_priority: 'high', sources: { entity: 'alert.leak', priority: 'medium' } });
    await set('alert.leak', 'on');
    expect([shown(), alertMode.value]).to.eql([undefined, 'green_alert']);
  });

  it('are acknowledged through their own service, by a button or in reset mode by a tap', async () => {
    await overlay({ sources: 'alert.leak', dismiss_mode: 'reset' });
    for (const acknowledge of [() => press('Acknowledge'), tapBackdrop]) {
      await set('alert.leak', 'on');
      await acknowledge();
      expect([shown(), home.calls.splice(0)]).to.eql([
        undefined,
        [{ action: 'alert.turn_off', data: LEAK }],
      ]);
    }
  });

  it('say so when there is no connection to acknowledge over', async () => {
    await overlay({ sources: 'alert.leak' });
    await set('alert.leak', 'on');
    home.drop();
    await settle();
    await press('Acknowledge');
    expect(wording())
      .to.contain('may be out of date')
      .and.contain('Acknowledge failed: No connection');
  });

  it('are acknowledged and snoozed on this device where they have no service', async () => {
    await overlay({ sources: { entity: 'input_boolean.shields', snooze: 1 } });
    await set('input_boolean.shields', 'on');
    expect(labels()).to.eql(['Acknowledge', 'Snooze 1 s', 'Dismiss']);
    await press('Snooze');
    await waitFor(shown);
    await press('Acknowledge');
    expect([shown(), alertMode.value, home.calls]).to.eql([undefined, 'green_alert', []]);
    expect(localStorage.getItem('lcards_alert_silences'))
      .to.contain('"version":1')
      .and.contain('input_boolean.shields');
  });

  it('stay up and say so when the entity goes unavailable', async () => {
    await overlay({ sources: 'alert.leak' });
    await set('alert.leak', 'on');
    await set('alert.leak', 'unavailable');
    expect(wording()).to.contain('Water leak is unavailable');
    await press('Acknowledge');
    expect([shown(), home.calls]).to.eql([undefined, []]);
  });

  it('have a live message, and fall back to their name if it fails', async () => {
    await overlay({
      sources: {
        entity: 'alert.leak',
        message: "{entity.name}: {{ states('sensor.room') }} {states.sensor.room.state}",
      },
    });
    await set('alert.leak', 'on');
    expect(part('.message').textContent).to.equal('Water leak');
    expect(wording()).to.contain('own message cannot be shown');
    await set('sensor.room', 'Galley');
    await waitFor(() => part('.message').textContent === 'Water leak: Galley Galley');
  });

  it('follow a template about another entity', async () => {
    await overlay({
      sources: {
        entity: 'alert.leak',
        when: "[[[ return states['input_boolean.smoke'].state === 'on' ]]]",
      },
    });
    await set('alert.leak', 'on');
    expect(shown()).to.equal(undefined);
    await set('input_boolean.smoke', 'on');
    expect(shown()).to.equal('red');
  });

  it("use Alert2's message, acknowledgement and snooze", async () => {
    home.onSubscribe(
      'alert2_watch_display_msg',
      (_, send) => void send({ rendered: 'Core at 104%' }),
    );
    for (const service of ['ack', 'notification_control'])
      home.onAction(`alert2.${service}`, () => undefined);
    await overlay({ sources: 'alert2.*' });
    await set('alert2.core_hot', 'on', {
      domain: 'core',
      name: 'hot',
      has_display_msg: true,
      priority: 'medium',
    });
    await waitFor(() => shown() === 'yellow' && wording().includes('Core at 104%'));
    await press('Snooze');
    await press('Acknowledge');
    const [snooze, ack] = home.calls;
    expect(snooze?.data).to.include({
      entity_id: 'alert2.core_hot',
      enable: true,
      ack_at_snooze_start: false,
    });
    expect(Date.parse(String(snooze?.data.snooze_until)) - Date.now()).to.be.within(
      800_000,
      900_000,
    );
    expect(ack).to.eql({ action: 'alert2.ack', data: { entity_id: 'alert2.core_hot' } });
    await set('alert2.core_hot', 'off');
    expect(home.subscriptions('alert2_watch_display_msg')).to.be.empty;
  });
});

describe("an alert's buttons", () => {
  async function raise(...actions: object[]): Promise<void> {
    await overlay({ sources: { entity: 'alert.leak', actions } });
    await set('alert.leak', 'on');
  }
  const shields = {
    action: 'perform-action',
    perform_action: 'input_boolean.turn_on',
    target: { entity_id: 'input_boolean.shields' },
  };

  it('run an action only after its confirmation', async () => {
    await raise({ title: 'Stop {entity.name}', destructive: true, confirmation: true, ...shields });
    expect(part('.destructive').textContent).to.equal('Stop Water leak');
    await press('Stop');
    await answer(false);
    expect(home.calls).to.be.empty;
    await press('Stop');
    await answer(true);
    expect([home.calls.length, shown()]).to.eql([1, 'red']);
    expect(wording()).to.contain('done');
  });

  for (const [what, button] of Object.entries({
    "a phone's event": { action: 'ALARM', confirmation: true },
    'a tap_action': { tap_action: shields, confirmation: 'Sure?' },
    'an action that needs authentication': { ...shields, authenticationRequired: true },
    'an action with a question of its own': {
      ...shields,
      authenticationRequired: true,
      confirmation: true,
    },
    'an action whose guard fails': { ...shields, authenticationRequired: '[[[ return a.b ]]]' },
  })) {
    it(`ask once before ${what}`, async () => {
      home.onCommand('fire_event', () => null);
      const sent = () => home.sent.filter(({ type }) => /fire_event|call_service/.test(type));
      await raise({ title: 'Go', ...button });
      for (const yes of [false, true]) {
        await press('Go');
        await answer(yes);
        expect(sent()).to.have.length(Number(yes));
      }
    });
  }

  it('are left out whole if they have a mistake, which the guard may be', async () => {
    await raise({ title: 'Go', ...shields, authenticationRequired: 'surely' });
    expect(labels()).to.eql(['Acknowledge', 'Snooze 15 min', 'Dismiss']);
  });

  it('follow a link from a template within the app', async () => {
    await raise({ title: 'Page', uri: "{{ '/lovelace/' ~ 'cameras' }}" });
    await press('Page');
    expect([app.seen('navigate'), app.seen('url')]).to.eql([['/lovelace/cameras'], []]);
  });

  it('open more-info and pages, but no script', async () => {
    await raise(
      { title: 'Info', uri: 'entityId:input_boolean.leak' },
      { title: 'Page', uri: '/lovelace/cameras' },
      { title: 'Script', uri: 'javascript:alert(1)' },
    );
    await press('Script');
    expect(wording()).to.contain('Script failed: A javascript: link is not opened');
    await press('Info');
    await press('Page');
    expect([app.seen('more-info'), app.seen('navigate'), app.seen('url')]).to.eql([
      ['input_boolean.leak'],
      ['/lovelace/cameras'],
      [],
    ]);
  });

  it('pass on a reply as it was typed', async () => {
    const data = { entity_id: 'input_text.captains_log', value: '[[[ return reply_text ]]]' };
    await raise({
      title: 'Log',
      behavior: 'textInput',
      action: 'perform-action',
      perform_action: 'input_text.set_value',
      data,
    });
    await press('Log');
    await sendKeys({ type: '{{ 6 * 7 }} mopped' });
    await sendKeys({ press: 'Enter' });
    await waitFor(() => home.calls.length);
    expect(home.calls[0]?.data.value).to.equal('{{ 6 * 7 }} mopped');
  });

  it("send a phone's event, and keep the reply if HA refuses", async () => {
    home.onCommand('fire_event', () => Promise.reject(refusal('unauthorized', 'Unauthorized')));
    await raise({ title: 'Reply', action: 'REPLY' });
    await press('Reply');
    await sendKeys({ type: 'On my way' });
    await press('Send');
    expect(home.sent.pop()).to.deep.include({
      event_type: 'mobile_app_notification_action',
      event_data: { action: 'REPLY', reply_text: 'On my way' },
    });
    expect(wording()).to.contain('Reply failed: Unauthorized');
    expect((part('input') as HTMLInputElement).value).to.equal('On my way');
  });
});
