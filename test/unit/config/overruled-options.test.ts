import { expect, it } from 'vitest';
import { tableSchema } from '../../../src/cards/flex-table/schema.js';
import { optionsWithoutEffect } from '../../../src/cards/layout/declarations.js';
import { unknownKeys } from '../../../src/config/validate.js';
import { formatPath } from '../../../src/core/objects.js';

const flagged = (config: object): string[] =>
  unknownKeys(tableSchema, config).map(({ path }) => formatPath(path));

it('flags table options that another option overrules, or that need one', () => {
  const columns = [{ data: 'state', attr: 'a', footer_type: 'sum', footer_text: 'All' }];
  expect(
    flagged({ type: 'x', refresh_minutes: 5, static_data: [], entities: '*', columns }),
  ).toEqual(['refresh_minutes', 'entities', 'columns[0].attr', 'columns[0].footer_text']);
  expect(flagged({ type: 'x', action: 'a.b', refresh_minutes: 5, entities: '*' })).toEqual([]);
});

it("does not flag a rule's patch for what only the card can have", () => {
  expect(flagged({ action_data: { type: 'hourly' } })).toEqual([]);
});

it('flags the option of another type of step', () => {
  const processing = { a: { type: 'rate', window: 5, period: '1h', precision: 1 } };
  expect(flagged({ data_sources: { s: { entity: 'sensor.a', processing } } })).toEqual([
    'data_sources.s.processing.a.window',
  ]);
});

it('flags `for` on a condition that tests no state', () => {
  const conditions = [
    { template: '{{ true }}', for: 60 },
    { state: 'on', for: 60 },
  ];
  expect(flagged({ rules: [{ conditions }] })).toEqual(['rules[0].conditions[0].for']);
});

it('finds the options of another kind of layout', () => {
  const options = { gap: 4, min_height: 3, width: 200 };
  expect(optionsWithoutEffect('masonry', options)).toEqual(['gap']);
  expect(optionsWithoutEffect('vertical', options)).toEqual(['gap', 'min_height']);
});
