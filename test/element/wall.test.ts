import { connectionLost, followIdleTime, holdWall } from '../../src/wall/index.js';
import { isFullScreen, toggleFullScreen } from '../../src/wall/index.js';
import { wallSettings } from '../../src/wall/settings.js';
import { publishHass } from '../../src/hass/latest.js';
import { expect, home, settle, takeWarnings, waitFor } from '../support/index.js';

describe('on the wall', () => {
  const realNow = Date.now;
  const address = location.href;
  let now = 0;
  let releases: (() => void)[] = [];

  /** The shared clock also ticks when the tab's visibility changes. */
  async function pass(seconds: number): Promise<void> {
    for (let second = 0; second < seconds; second++) {
      now += 1000;
      document.dispatchEvent(new Event('visibilitychange'));
      await settle();
    }
  }

  async function setWall(wall: object): Promise<void> {
    home.setDashboard({ lcards: { wall } });
    publishHass(home.hass);
    releases.push(wallSettings.subscribe(() => undefined));
    await waitFor(() => Object.keys(wallSettings.value).length > 0);
  }

  function stopTime(): void {
    now = realNow();
    Date.now = () => now;
  }

  afterEach(async () => {
    Date.now = realNow;
    history.replaceState(null, '', address);
    home.setDashboard({});
    await waitFor(() => Object.keys(wallSettings.value).length === 0);
    releases.forEach((release) => release());
    releases = [];
  });

  describe('a lost connection', () => {
    let pings = 0;
    let isAnswered = true;

    beforeEach(() => {
      [pings, isAnswered] = [0, true];
      publishHass(home.hass);
      const { connection } = home.hass;
      connection.ping = () => {
        pings++;
        return isAnswered ? Promise.resolve() : new Promise(() => undefined);
      };
      stopTime();
      releases.push(
        connectionLost.subscribe(() => undefined),
        () => Reflect.deleteProperty(connection, 'ping'),
      );
    });

    it('costs no ping while states arrive, and is not mistaken for a quiet home', async () => {
      for (let second = 0; second < 10; second++) {
        home.setState('sensor.beat', second);
        publishHass(home.hass);
        await pass(1);
      }
      expect(pings).to.equal(0);
      await pass(12);
      expect([pings, connectionLost.value]).to.eql([3, undefined]);
    });

    it('shows within ten seconds of silence, with the time of the last data', async () => {
      const lastData = now;
      isAnswered = false;
      await pass(9);
      expect([pings, connectionLost.value]).to.eql([1, lastData]);
    });

    it('shows sooner when the socket closes, and ends when it is back', async () => {
      const lastData = now;
      home.drop();
      await settle();
      await pass(2);
      expect(connectionLost.value).to.equal(lastData);
      await home.reconnect();
      await pass(1);
      expect(connectionLost.value).to.equal(undefined);
    });

    it('is not assumed after the tab has slept', async () => {
      now += 3_600_000;
      await pass(1);
      expect(connectionLost.value).to.equal(undefined);
    });
  });

  it('lets a device differ from its dashboard, and names a bad option', async () => {
    await setWall({ full_screen: true, idle_minutes: 'soon' });
    expect(takeWarnings().join()).to.contain('lcards.wall.idle_minutes: "soon"');
    const release = holdWall(document.createElement('div'));
    const state = () => [
      isFullScreen.value,
      localStorage.getItem(`lcards.full-screen.${home.hass.panelUrl}`),
    ];
    expect(state()).to.eql([true, null]);
    toggleFullScreen();
    expect(state()).to.eql([false, 'off']);
    toggleFullScreen();
    expect(state()).to.eql([true, null]);
    release();
    await waitFor(() => !isFullScreen.value);
  });

  describe('when idle', () => {
    const hasReturned = () => location.pathname === `/${home.hass.panelUrl}`;

    beforeEach(async () => {
      await setWall({ idle_minutes: 0.05 });
      stopTime();
      releases.push(followIdleTime());
    });

    it('counts from the last touch', async () => {
      await pass(2);
      window.dispatchEvent(new Event('pointerdown'));
      await pass(2);
      expect(hasReturned()).to.equal(false);
      await pass(1);
      expect(hasReturned()).to.equal(true);
    });

    for (const [name, state, search] of [
      ['in edit mode', null, '?edit=1'],
      ['under a dialog that may hold work', { dialog: 'dialog-dashboard-strategy-editor' }, ''],
    ] as const) {
      it(`stays ${name}`, async () => {
        history.replaceState(state, '', location.pathname + search);
        await pass(6);
        expect(hasReturned()).to.equal(false);
        history.replaceState(null, '', location.pathname);
        await pass(3);
        expect(hasReturned()).to.equal(true);
      });
    }
  });
});
