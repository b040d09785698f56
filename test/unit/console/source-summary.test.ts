import { expect, it } from 'vitest';
import { sourceSummary } from '../../../src/cards/alert-overlay/source-summary.js';
import { consoleSettings } from '../../../src/console/dashboard-settings.js';

const states = {
  'sensor.freezer': { entity_id: 'sensor.freezer', attributes: { friendly_name: 'Freezer' } },
};

it('says what raises an alert in a household’s words', () => {
  const { sources } = consoleSettings({}).alert_overlay;
  const own = [{ entity: 'sensor.freezer', above: -10 }, 'lock.*_door', 'switch.gone', {}];
  expect([...sources, ...own].map((each) => sourceSummary(each, states))).toEqual([
    expect.stringMatching(/^Any smoke, carbon monoxide, gas,? or leak sensor$/),
    'Any alarm panel, when triggered',
    'Any Home Assistant alert · Any Alert2 alert',
    'Freezer, when above -10',
    'Anything named like lock.*_door',
    'switch.gone',
    '',
  ]);
});
