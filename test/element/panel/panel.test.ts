import type Axe from 'axe-core';
import { soundSettings } from '../../../src/effects/sounds/index.js';
import type { ConfigPanel } from '../../../src/panel/panel.js';
import {
  app,
  expect,
  find,
  findAll,
  home,
  refusal,
  settle,
  textOf,
  USERS,
  waitFor,
} from '../../support/index.js';

const MODE = 'input_select.lcards_alert_mode';

async function violations(element: Element): Promise<string[]> {
  const script = '/node_modules/axe-core/axe.min.js';
  await import(script);
  const { axe } = window as unknown as { axe: typeof Axe };
  const results = await axe.run(element);
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
}

describe('the config panel without the companion', () => {
  let panel: ConfigPanel;

  async function open(tab: string): Promise<void> {
    panel = document.createElement('lcards-config-panel') as ConfigPanel;
    panel.route = { prefix: '/panel', path: `/${tab}` };
    panel.hass = home.hass;
    app.provideHass(panel);
    app.view.append(panel);
    await settle();
  }

  const buttons = (text: string): HTMLElement[] =>
    findAll(panel, 'button').filter((button) => textOf(button) === text);

  afterEach(() => app.stopProviding(panel));

  it('draws again only for what it shows', async () => {
    await open('setup');
    let renders = 0;
    panel.addController({ hostUpdated: () => renders++ });
    for (let step = 0; step < 20; step++) home.setState('sensor.tick', step);
    await settle();
    expect(renders).to.equal(0);
    home.removeState(MODE);
    await settle();
    expect(renders).to.equal(1);
    expect(textOf(panel)).to.contain(`${MODE} Missing`);
  });

  it('shows why a helper was not created', async () => {
    home.removeState(MODE);
    home.onCommand('input_select/list', () => Promise.reject(refusal('error', 'Disk on fire')));
    await open('setup');
    buttons('Create missing helpers')[0]?.click();
    const failure = await waitFor(() => findAll(panel, '[role=alert]')[0]);
    expect(textOf(failure)).to.equal(`${MODE} was not created: Disk on fire.`);
  });

  it('sends a non-admin to an administrator for helpers', async () => {
    home.removeState(MODE);
    home.update({ user: USERS.crew });
    await open('setup');
    expect(buttons('Create missing helpers')).to.eql([]);
    expect(textOf(panel)).to.contain('An administrator can create them');
  });

  it('keeps sound settings in this browser', async () => {
    await open('sound');
    expect(buttons('Everyone')).to.eql([]);
    buttons('On')[0]?.click();
    await waitFor(() => soundSettings.value.enabled);
    await settle();
    expect(buttons('On')[0]?.getAttribute('aria-pressed')).to.equal('true');
    buttons('Default')[0]?.click();
    await waitFor(() => soundSettings.value.enabled === undefined);
  });

  it('leaves a half-typed name alone when it draws again', async () => {
    await open('devices');
    const field = find<HTMLInputElement>(panel, 'input');
    field.value = 'Kitch';
    panel.requestUpdate();
    await settle();
    expect(find<HTMLInputElement>(panel, 'input').value).to.equal('Kitch');
  });

  it('passes the accessibility checks on every tab', async () => {
    await open('setup');
    for (const tab of findAll(panel, 'nav button')) {
      tab.click();
      await settle();
      expect(await violations(panel), textOf(tab)).to.eql([]);
    }
  });
});
