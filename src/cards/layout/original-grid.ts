// The original LCARdS's layout card and view are always a grid, whose cards touch its edges.
import { isDict, type Dict } from '../../core/objects.js';
import { columnFields } from '../shared/layout-options.js';

const SPACING = { original: true, margin: 0, padding: 0, card_margin: 0, gap: 5 };
const CARD_GRID = { layout_type: 'grid', layout: { ...SPACING, height: '100%' } };
const THIRDS = '1fr 1fr 1fr';

const optionsOf = ({ layout }: Dict): string[] => (isDict(layout) ? Object.keys(layout) : []);

/** Under layout-card's name, a card with no `layout_type` stays a masonry, as it is there. */
export const originalCardGrid = ({ type, layout_type }: Dict): Dict | undefined =>
  type === 'custom:lcards-layout-card' && layout_type === undefined ? CARD_GRID : undefined;

/** A card that draws tracks or areas, and says nothing of columns, can only mean a grid. */
export function impliedGrid(config: Dict): Dict | undefined {
  const options = optionsOf(config);
  const isGrid =
    options.some((key) => /^grid(-template|$)/.test(key)) &&
    !options.some((key) => key in columnFields);
  return isGrid ? originalCardGrid(config) : undefined;
}

/** The view fills the screen, and is three by three unless it says otherwise. */
export function originalViewGrid(config: Dict): Dict {
  const hasShape = optionsOf(config).some((key) => /^grid(-template(-areas)?)?$/.test(key));
  const tracks = hasShape
    ? { 'grid-auto-columns': '1fr', 'grid-auto-rows': '1fr' }
    : { 'grid-template-columns': THIRDS, 'grid-template-rows': THIRDS };
  return { layout: { ...SPACING, ...tracks, height: 'fill', card_overflow: 'visible' } };
}
