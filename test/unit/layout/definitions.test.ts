import { describe, expect, it } from 'vitest';
import type { CardDefinition } from '../../../src/base/definition.js';
import { layoutCardDefinition, viewDefinitions } from '../../../src/cards/layout/definition.js';
import { viewLayoutField } from '../../../src/cards/shared/layout-options.js';
import { usesTemplates } from '../../../src/config/config-templates.js';
import { unknownKeys, validate } from '../../../src/config/validate.js';
import type { Dict } from '../../../src/core/objects.js';

const read = <C>({ schema, normalize, tag }: CardDefinition<C>, config: Dict): C =>
  validate(schema, normalize?.({ type: `custom:${tag}`, ...config }));
const card = (config: Dict) => read(layoutCardDefinition, config);
const gridView = viewDefinitions.find(({ tag }) => tag === 'lcards-grid-layout')!;

describe('the layout card', () => {
  it.each([
    ['grid', 'grid'],
    ['custom:grid-layout', 'grid'],
    ['custom:lcards-vertical-layout', 'vertical'],
    ['horizontal-layout', 'horizontal'],
    ['default', 'masonry'],
  ])('reads layout_type %s as %s', (layout_type, kind) => {
    expect(card({ layout_type }).layout_type).toBe(kind);
  });

  it('names the option at fault', () => {
    expect(() => card({ layout_type: 'gird' })).toThrow(/layout_type: "gird".*Did you mean "grid"/);
    expect(() => card({ layout: { mediaquery: { print: { max_cols: 'many' } } } })).toThrow(
      /layout.mediaquery.print.max_cols: "many"/,
    );
    expect(() => card({ layout: { containerquery: { '(min-height: 5px)': {} } } })).toThrow(
      /layout.containerquery: "\(min-height: 5px\)" is not accepted.*max-width: 600px/,
    );
  });

  it("takes layout_options for layout, unless it is HA's size in a section", () => {
    expect(card({ layout_options: { max_cols: 2 } }).layout).toEqual({ max_cols: 2 });
    expect(card({ layout_options: { grid_columns: 2 } }).layout).toBeUndefined();
    expect(card({ layout: { rtl: true }, layout_options: { width: 1 } }).layout).toEqual({
      rtl: true,
    });
  });

  it('lets column options pass in a grid, whatever their value', () => {
    const layout = { width: '100%', gap: 4, mediaquery: { print: { max_width: '50%' } } };
    expect(card({ layout_type: 'grid', layout }).layout).toEqual({
      gap: 4,
      mediaquery: { print: {} },
    });
    expect(() => card({ layout })).toThrow(/layout.width: "100%"/);
  });

  it('takes entities as ids or configs', () => {
    const entities = ['light.a', { entity: 'light.b' }, { type: 'light', entity: 'light.c' }];
    expect(card({ entities }).entities).toEqual(entities);
    expect(unknownKeys(layoutCardDefinition.schema, { entities })).toEqual([]);
  });

  it("leaves a child's template key to the child", () => {
    const children = [{ type: 'custom:button-card', template: 'theirs' }];
    const config = { cards: children, entities: children };
    expect(usesTemplates(config, layoutCardDefinition.schema)).toBe(false);
  });
});

describe('a view', () => {
  it('takes view_layout for layout', () => {
    expect(read(gridView, { view_layout: { gap: 2 } }).layout).toEqual({ gap: 2 });
  });

  it("knows HA's keys, and flags a misspelt option", () => {
    const view = {
      title: 'A',
      path: 'a',
      badges: [],
      cards: [],
      layout: { 'grid-template-colums': '1fr' },
    };
    expect(unknownKeys(gridView.schema, view)).toEqual([
      {
        path: ['layout', 'grid-template-colums'],
        message: expect.stringContaining('grid-template-columns'),
      },
    ]);
  });
});

describe('view_layout', () => {
  it('keeps line numbers as they are, not as pixels', () => {
    expect(validate(viewLayoutField, { 'grid-row': 2, column: '3' })).toEqual({
      'grid-row': '2',
      column: 3,
    });
  });

  it('refuses a condition that could never be met', () => {
    expect(() => validate(viewLayoutField, { show: { containerquery: 'wide' } })).toThrow(
      /show.containerquery.*wide/,
    );
    expect(() => validate(viewLayoutField, { show: 'nevr' })).toThrow(/Did you mean "never"/);
  });
});
