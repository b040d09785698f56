import { expect, it } from 'vitest';
import { LiveConfig } from '../../../src/base/live-config.js';
import { prepareConfig } from '../../../src/base/prepare.js';
import { backingStyles } from '../../../src/cards/layout/areas.js';
import { atBreakpoint } from '../../../src/cards/layout/breakpoints.js';
import { layoutCardDefinition as definition } from '../../../src/cards/layout/definition.js';

const TRACKS = { 'grid-template-columns': '1fr 1fr' };

it.each([
  [{ layout: TRACKS }, 'grid', 'grid'],
  [{}, 'masonry', 'grid'],
  [{ layout: { gap: 4 } }, 'masonry', 'grid'],
  [{ layout: { ...TRACKS, max_cols: 2 } }, 'masonry', 'grid'],
  [{ layout: TRACKS, layout_type: 'masonry' }, 'masonry', 'masonry'],
  [{ layout: TRACKS, type: 'custom:layout-card' }, 'masonry', 'masonry'],
])("%j is a %s, and with the original's defaults a %s", (config, ...kinds) => {
  const prepared = prepareConfig(definition, { type: 'custom:lcards-layout-card', ...config });
  const kind = (isOriginal: boolean) =>
    new LiveConfig(definition, prepared, undefined, undefined, undefined, isOriginal).value
      .layout_type;
  expect([kind(false), kind(true)]).toEqual(kinds);
});

it("lets the later media query win only in the original's grids", () => {
  const mediaquery = { wide: { gap: 1, margin: 1 }, narrow: { gap: 2 } };
  const around = { matchesMedia: () => true };
  expect(atBreakpoint({ mediaquery }, around)).toMatchObject({ gap: 1 });
  expect(atBreakpoint({ mediaquery, original: true }, around)).toMatchObject({ gap: 2, margin: 1 });
});

it("backs only areas that exist, and only with HA's own pictures", () => {
  const images = backingStyles({
    'grid-template-areas': '"a b"',
    areas: {
      a: { 'background-image': 'url(/local/a.png)' },
      b: { 'background-image': 'url(//elsewhere.invalid/a.png)' },
      c: { background: 'red' },
    },
  }).map((style) => Object.fromEntries(style)['background-image']);
  expect(images).toEqual(['url(/local/a.png)', undefined]);
});
