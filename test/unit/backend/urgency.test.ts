import { expect, it } from 'vitest';
import { readFileSync } from 'node:fs';
import { inProject } from '../../../scripts/lib/paths.js';
import { CONDITIONS } from '../../../src/alerts/conditions.js';

it.each([
  ['const.py', /ALERT_MODES.*/],
  ['blueprints/alert.yaml', /by_urgency:.*/],
])('%s ranks the modes as the screens do', (file, line) => {
  const text = readFileSync(inProject('custom_components/lcards', file), 'utf8');
  const modes = line.exec(text)?.[0].match(/(?!green)\b\w+_alert/g);
  expect(modes?.reverse()).toEqual(CONDITIONS);
});
