import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { draftOf, withDraft, withValue } from '../../../src/console/settings/draft.js';
import { applyEdit, hasChanges, type Edit } from '../../../src/console/settings/edits.js';
import { problemsIn } from '../../../src/console/settings/form-schema.js';
import { pasteText } from '../../../src/console/settings/paste-text.js';
import { FRAME, typesFor } from '../../../src/console/settings/view-types.js';
import { formatPath, getPath, type Dict } from '../../../src/core/objects.js';
import { parsePath } from '../../../src/editor/form/slot.js';

const withValues = (root: Dict, values: Dict): Dict =>
  Object.entries(values).reduce(
    (each, [path, value]) => withValue(each, parsePath(path), value),
    root,
  );
const editOf = (opened: Dict, changes: Dict): Edit => ({
  opened,
  draft: withValues(draftOf(opened), changes),
});
const saved = (opened: Dict, changes: Dict, now = opened) =>
  applyEdit(now, editOf(opened, changes), 'edit');

const sections = [{ type: 'grid', cards: [{ type: 'tile' }] }];
const [one, two] = [
  { title: 'One', path: 'one', sections },
  { title: 'Two', cards: [{ type: 'tile' }] },
];

describe('saving the settings', () => {
  it('leaves any config alone when nothing was changed', () => {
    const part = fc.jsonValue({ maxDepth: 2 });
    const strategy = fc.record({ type: fc.constant('custom:lcards'), palette: part, wall: part });
    const config = fc.record(
      { lcards: part, views: fc.array(part), strategy },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(config, (opened) => {
        expect(withDraft(opened, draftOf(opened))).toBe(opened);
        expect(hasChanges(editOf(opened, {}))).toBe(false);
      }),
      { seed: 1 },
    );
  });

  it('keeps both sides of any two edits to different settings', () => {
    const paths = [
      'palette',
      'wall.full_screen',
      'wall.idle_minutes',
      'frame.label',
      'templates.a.b',
    ];
    const values = fc.dictionary(
      fc.constantFrom(...paths.map((path) => `lcards.${path}`)),
      fc.nat(2),
    );
    fc.assert(
      fc.property(values, values, values, (start, mine, theirs) => {
        const opened = withValues({ title: 'Home', views: [one] }, start);
        const changed = Object.entries(mine).filter(([path, value]) => start[path] !== value);
        const now = withValues(opened, theirs);
        expect(saved(opened, mine, now).config).toEqual(
          withValues(now, Object.fromEntries(changed)),
        );
      }),
      { seed: 1 },
    );
  });

  it('removes the maps that it empties', () => {
    const opened = { lcards: { wall: { idle_minutes: 5 } }, views: [one] };
    expect(saved(opened, { 'lcards.wall': undefined }).config).toEqual({ views: [one] });
  });

  it('names a setting that both sides changed, and can leave it to the other', () => {
    const edit = editOf(
      { lcards: { rules: [1] } },
      { 'lcards.rules': [1, 2], 'lcards.palette.active': 'red' },
    );
    const now = { lcards: { rules: [1, 3], palette: 'cool' } };
    const { config, conflicts } = applyEdit(now, edit, 'config');
    expect(conflicts.map(formatPath)).toEqual(['lcards.rules', 'lcards.palette.active']);
    expect(config).toBe(now);
  });

  it('follows a view that has moved, and leaves one that is gone or has gained sections', () => {
    const changes = { 'views.0.type': FRAME, 'views.1.type': 'custom:lcards-grid-layout' };
    const renamed = { ...one, title: 'First' };
    expect(saved({ views: [one, two] }, changes, { views: [two, renamed] }).config.views).toEqual([
      { ...two, type: 'custom:lcards-grid-layout' },
      { ...renamed, type: FRAME },
    ]);
    const now = { views: [{ ...two, sections }] };
    expect(saved({ views: [one, two] }, changes, now)).toEqual({
      config: now,
      conflicts: [],
      skippedViews: ['One', 'Two'],
    });
  });

  it("keeps a console's palette and wall in its strategy, and the rest beside it", () => {
    const type = 'custom:lcards';
    const opened = {
      strategy: { type, favorites: ['light.a'], wall: { idle_minutes: 5 } },
      lcards: { palette: 'steel', wall: { full_screen: true } },
    };
    expect(getPath(draftOf(opened), ['lcards', 'wall'])).toEqual({
      idle_minutes: 5,
      full_screen: true,
    });
    const changes = {
      'lcards.palette': 'cool',
      'lcards.wall.full_screen': undefined,
      'lcards.frame.clock': false,
      'strategy.alerts': false,
    };
    expect(saved(opened, changes).config).toEqual({
      strategy: { ...opened.strategy, palette: 'cool', alerts: false },
      lcards: { frame: { clock: false } },
    });
  });
});

it('offers a view only the types that show its cards', () => {
  expect(typesFor(one)).toEqual([FRAME, 'sections']);
  expect(typesFor(two)).not.toContain('sections');
  const grid = typesFor({ ...two, type: 'custom:grid-layout' });
  expect(grid.filter((type) => type.includes('grid'))).toEqual(['custom:grid-layout']);
});

it('gives a YAML dashboard only the keys that changed', () => {
  const opened = {
    lcards: { templates: { a: {} }, wall: { idle_minutes: 1 } },
    views: [{ ...one, title: 'A\nb: c' }, two],
  };
  const changes = { 'lcards.palette': 'cool', 'lcards.wall': undefined, 'views.0.type': FRAME };
  expect(pasteText(editOf(opened, changes))).toBe(`# At the top of the file:
# Remove lcards.wall.
lcards:
  palette: cool

# In the view “A b: c”:
type: custom:lcards-frame
`);
});

it('names what is wrong in a draft, and passes what a config template fills in', () => {
  const lcards = {
    wall: { idle_minutes: -1 },
    templates: { leak: { entity: 'alert.leak' } },
    alert_overlay: { sources: [{ template: 'leak' }, { state: 'on' }] },
  };
  const problems = problemsIn({ lcards, views: [{ frame: { scale: 9 } }] }, {});
  expect(problems.map(({ path }) => formatPath(path))).toEqual([
    'lcards.wall.idle_minutes',
    'lcards.alert_overlay.sources[1].entity',
    'views[0].frame.scale',
  ]);
});
