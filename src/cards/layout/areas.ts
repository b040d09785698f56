import { own } from '../../core/objects.js';
import { resolveColor } from '../../theme/color.js';
import { isSafeCss } from '../../theme/css.js';
import type { AreaOptions, LayoutOptions, Placement } from '../shared/layout-options.js';
import { declare, type Declarations } from './declarations.js';

/** A picture that HA itself serves. No other address may be fetched. */
const OWN_PICTURE = /^url\((["']?)\/\w[\w\-./%]*\1\)$/;

function areaNames(options: LayoutOptions): string[] {
  const template = options['grid-template-areas'] ?? options['grid-template'] ?? options.grid ?? '';
  return (template.match(/"[^"]*"|'[^']*'/g) ?? []).flatMap((row) => row.slice(1, -1).split(/\s+/));
}

function backingStyle(name: string, area: AreaOptions): Declarations {
  const { background, 'background-image': image, 'border-width': borderWidth } = area;
  const isGradient = !!background?.includes('gradient(');
  return declare({
    'grid-area': name,
    background: isGradient ? background : resolveColor(background),
    ...(image && {
      'background-image': image,
      'background-size': area['background-size'] ?? 'cover',
      'background-position': area['background-position'] ?? 'center',
      'background-repeat': area['background-repeat'] ?? 'no-repeat',
    }),
    'border-width': borderWidth,
    'border-style': area['border-style'] ?? (borderWidth && 'solid'),
    'border-color': resolveColor(area['border-color']),
    'border-radius': area['border-radius'],
    'z-index': area['z-index']?.toString(),
  }).filter(([, value]) => isSafeCss(value) || OWN_PICTURE.test(value));
}

/** The style of what lies behind each area that the grid has at present. */
export function backingStyles(options: LayoutOptions): Declarations[] {
  const areas = Object.entries(options.areas ?? {});
  const names = areas.length ? areaNames(options) : [];
  return areas
    .filter(([name]) => names.includes(name))
    .map(([name, area]) => backingStyle(name, area));
}

/** What a card takes from its area and its grid. Its own `view_layout` goes on top. */
export function inheritedStyle(placement: Placement, options: LayoutOptions): Declarations {
  const area = own(options.areas, placement['grid-area'] ?? '');
  return declare({
    // A card that is not positioned would be painted under the backings.
    position: options.areas && 'relative',
    overflow: area?.overflow ?? options.card_overflow,
    'place-self': area?.['place-self'],
    margin: area?.margin,
  });
}
