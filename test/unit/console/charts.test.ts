import { expect, it } from 'vitest';
import { powerCharts } from '../../../src/console/charts.js';
import type { Home } from '../../../src/console/home.js';

const sensor = (state: number, unit: string, at: number) => {
  const id = `sensor.power_${at}`;
  const attributes = { device_class: 'power', unit_of_measurement: unit };
  const entity = { entity_id: id, state: String(state), attributes };
  return { id, domain: 'sensor', name: id, fullName: id, entity };
};

it('charts the largest users of power, whatever their units, and says so', () => {
  const unassigned = [10, 20, 30, 40, 50, 60, 2].map((state, at) =>
    sensor(state, at < 6 ? 'W' : 'kW', at),
  );
  const [block] = powerCharts({ rooms: [], unassigned } as unknown as Home);
  expect(block!.title).toBe('Last 24 hours: top 6');
  expect(JSON.stringify(block)).toContain('sensor.power_6');
  expect(JSON.stringify(block)).not.toContain('sensor.power_0');
});
