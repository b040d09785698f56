import { utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { openPage, privateHome, type Screen } from './support/index.js';

const CONFIGURATION = `
homeassistant:
  packages: !include_dir_named packages
frontend:
lovelace:
  dashboards:
    dated-ahead: { mode: yaml, filename: ahead.yaml, title: Ahead }
`;

const DASHBOARD = `
lcards:
  templates:
    reading: { label: 'Peak {ds:own.all.max}' }
views:
  - cards:
      - type: custom:lcards-button
        template: reading
        data_sources:
          own:
            entity: sensor.core
            history: { hours: 1 }
            processing: { all: { type: statistics } }
      - type: custom:lcards-chart
        entity: sensor.core
`;

describe('a home with no recorder, and a YAML dashboard that is dated ahead', () => {
  let screen: Screen;
  const count = (command: string) => screen.sent.filter(({ type }) => type === command).length;
  const label = () =>
    expect.poll(() => screen.page.locator('lcards-button [data-field-id=label]').allInnerTexts());

  beforeAll(async () => {
    const home = await privateHome({
      files: { 'configuration.yaml': CONFIGURATION, 'ahead.yaml': DASHBOARD },
    });
    const ahead = new Date(Date.now() + 3_600_000);
    await utimes(join(home.server.folder, 'ahead.yaml'), ahead, ahead);
    await home.setState('sensor.core', 7);
    // HA's own page asks for `recorder/info` before it is ready to hear a refusal.
    screen = await openPage('/dated-ahead/0', {
      home,
      allowErrors: [/Unhandled rejection.*unknown_command/],
    });
    await screen.page.locator('lcards-button').waitFor();
  });

  it('works from live values, and says why', async () => {
    await label().toEqual(['PEAK 7']);
    await screen.home.setState('sensor.core', 9);
    await label().toEqual(['PEAK 9']);
    await expect
      .poll(() => screen.warnings.join())
      .toContain('history of sensor.core could not be');
  });

  it("says so in a chart's place", async () => {
    await screen.page.locator('lcards-chart').getByText('its recorder is not set up').waitFor();
  });

  it('does not answer the echo of its own read', async () => {
    // Each round trip would let an echo go round once more.
    for (let round = 0; round < 20; round++) await screen.settle();
    expect(count('lovelace/config')).toBeLessThan(7);
  });
});
