import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, lcards } from './support.js';

const drawing = (tool: unknown) => ({ layout: { toolsets: [{ tools: [tool] }] } });
const NAME = { type: 'name', entity_index: 1 };

async function check(options: object): Promise<string> {
  const card = { type: 'custom:lcards-toolset', entities: ['light.a'], ...options };
  const folder = folderWith({ 'home.yaml': JSON.stringify({ views: [{ cards: [card] }] }) });
  return JSON.stringify(await lcards(['check', join(folder, 'home.yaml')]));
}

it.each([
  [{}, 'something to draw'],
  [{ aspectratio: 'wide', ...drawing({ type: 'circle' }) }, 'Use two numbers'],
  [drawing(NAME), 'entity_index is 1'],
  [drawing('{{ tool }}'), 'must be a map'],
])('finds what a toolset would refuse to draw: %j', async (options, message) => {
  expect(await check(options)).toContain(message);
});

it('leaves what a template decides to the card', async () => {
  const entities = "{{ ['light.a', 'light.b'] }}";
  const report = await check({ entities, aspectratio: "{{ '2/1' }}", ...drawing(NAME) });
  expect(report).not.toMatch(/entity_index|two numbers/);
});
