import {
  boolean,
  choice,
  either,
  length,
  number,
  object,
  record,
  refine,
  string,
  type Field,
  type Shape,
} from '../../config/schema.js';
import { plainColor } from '../../config/shared-fields.js';
import { isDict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { parseWidthQuery } from './width-query.js';

export const LAYOUT_KINDS = ['masonry', 'horizontal', 'vertical', 'grid'] as const;
export type LayoutKind = (typeof LAYOUT_KINDS)[number];

/** `custom:grid-layout`, `custom:lcards-grid-layout` and `grid` all mean `grid`. */
export const layoutKind = (type: unknown): string =>
  String(type ?? 'default')
    .toLowerCase()
    .replace(/^(custom:)?(lcards-)?|-layout$/g, '')
    .replace(/^layout-view$/, 'grid')
    .replace(/^(default)?$/, 'masonry');

const boxFields = {
  margin: length({ doc: 'Space around the layout; 0 4px if left out.' }),
  padding: length({ doc: 'Space inside the layout; 4px 0 if left out.' }),
  height: length({ doc: 'A CSS height, or fill to fit the screen or cell exactly.' }),
  card_margin: length({ doc: 'Space around each card; 4px 4px 8px if left out.' }),
};

export const columnFields = {
  width: number({ min: 0, doc: 'Least width of a column in pixels; 300 if left out.' }),
  max_width: number({ min: 0, doc: 'Greatest width of a column; 1.5 times width, or 500.' }),
  max_cols: number({ min: 0, doc: 'Most columns; 4 if left out, 3 beside a docked sidebar.' }),
  min_height: number({
    min: 0,
    doc: 'Masonry: card size at which a column is full; 5 if left out.',
  }),
  column_widths: string({ doc: 'Column widths, as in grid-template-columns.' }),
  rtl: boolean({ doc: 'Puts the first column on the right.' }),
  reflow: boolean({ doc: 'Places the cards again when one hides itself.' }),
};

// In both tables shorthands come first: they are applied in this order.
export const gridFields = {
  grid: string({ doc: 'The CSS shorthand for the whole grid.' }),
  'grid-template': string({ doc: 'The CSS shorthand for areas, rows and columns.' }),
  'grid-template-columns': string({ doc: 'Column widths, such as 200px 1fr.' }),
  'grid-template-rows': string({ doc: 'Row heights, such as 60px 1fr.' }),
  'grid-template-areas': string({ doc: 'Area names, one quoted row a line.' }),
  'grid-auto-columns': length({ doc: 'Width of further columns.' }),
  'grid-auto-rows': length({ doc: 'Height of further rows.' }),
  'grid-auto-flow': string({ doc: 'How free cards are placed: row, column, dense.' }),
  gap: length({ doc: 'Space between rows and columns.' }),
  'grid-gap': length({ hidden: true }),
  'grid-row-gap': length({ doc: 'Space between rows.' }),
  'grid-column-gap': length({ doc: 'Space between columns.' }),
  'place-items': string({ doc: 'How cards align in their cells.' }),
  'place-content': string({ doc: 'How the grid aligns in the layout.' }),
};

const gridLine = string({ hidden: true });

export const cellFields = {
  'grid-area': string({ doc: 'Grid: the area to take.' }),
  'grid-row': string({ doc: 'Grid: the rows to take, such as 2 or 1 / 3.' }),
  'grid-column': string({ doc: 'Grid: the columns to take, such as span 2.' }),
  'grid-row-start': gridLine,
  'grid-row-end': gridLine,
  'grid-column-start': gridLine,
  'grid-column-end': gridLine,
  'place-self': string({ doc: 'Grid: how the card aligns in its cell.' }),
  overflow: string({
    doc: 'Grid: auto scrolls a card too large for its cell; or hidden, visible.',
  }),
};

/** layout-card ignores these, so only the original LCARdS's grids obey them. */
export const originalCellFields = {
  margin: length({ hidden: true }),
  'z-index': string({ hidden: true }),
  'align-self': string({ hidden: true }),
  'justify-self': string({ hidden: true }),
};

/** A field for these options, which takes them again for each breakpoint. */
function responsive<E extends Record<string, Field>>(entries: E, doc: string) {
  const overrides = object(entries);
  return object(
    {
      ...entries,
      mediaquery: record(overrides, { doc: 'Options for the first media query that matches.' }),
      containerquery: refine(
        record(overrides),
        {
          accepts: () => t('cards.layout.accepts_width_map'),
          doc: "Options for the first condition that the layout's own width meets.",
        },
        // Handing on the bad key in place of the map makes the error quote it.
        (map) =>
          isDict(map) ? (Object.keys(map).find((key) => !parseWidthQuery(key)) ?? map) : map,
      ),
    },
    { doc },
  );
}

const areaFields = {
  background: string({ doc: 'A colour or a CSS gradient.' }),
  'background-image': string({ doc: 'A gradient, or a picture such as url(/local/deck.png).' }),
  'background-size': string({ doc: 'Of the picture; cover if left out.' }),
  'background-position': string({ doc: 'Of the picture; center if left out.' }),
  'background-repeat': string({ doc: 'Of the picture; no-repeat if left out.' }),
  'border-width': length({ doc: "The border's thickness." }),
  'border-style': string({ doc: 'The kind of line; solid if left out.' }),
  'border-color': plainColor("The border's colour."),
  'border-radius': length({ doc: 'The rounding of the corners.' }),
  'z-index': number({ doc: 'Raises the background over others.' }),
  margin: length({ doc: 'Space around the cards in it.' }),
  'place-self': string({ doc: 'How its cards align.' }),
  overflow: string({ doc: 'auto scrolls a card too large for it; or hidden, visible.' }),
};
export type AreaOptions = Shape<typeof areaFields>;

const optionFields = {
  ...boxFields,
  ...columnFields,
  ...gridFields,
  card_overflow: string({
    doc: 'Grid: auto, hidden or visible, for cards larger than their cells.',
  }),
  areas: record(object(areaFields), {
    doc: 'Grid: the background, border and spacing of areas, by name.',
  }),
  // Set for the grids of the original LCARdS, which differ from layout-card's in small ways.
  original: boolean({ hidden: true }),
};
export const layoutField = refine(responsive(optionFields, 'The options of the layout.'), {
  invalid: 'fall-back',
});
export type LayoutOptions = Shape<typeof optionFields>;

const showConditions = object({
  mediaquery: string({ doc: 'Shown while this media query matches.' }),
  containerquery: refine(
    string(),
    {
      accepts: () => t('cards.layout.accepts_width'),
      doc: "Shown while the layout's width meets this.",
    },
    (query) => (parseWidthQuery(String(query)) ? query : [query]),
  ),
  sidebar: choice(['shown', 'hidden'], { doc: "Shown while HA's sidebar is so." }),
});

const placementFields = {
  column: number({ min: 0, doc: 'Horizontal and vertical: the column to go in, from 1.' }),
  show: either([choice(['always', 'never']), boolean(), showConditions], {
    doc: 'When the card is shown.',
  }),
  ...cellFields,
  ...originalCellFields,
};
export const viewLayoutField = responsive(placementFields, 'Where the card goes in its layout.');
export type Placement = Shape<typeof placementFields>;
