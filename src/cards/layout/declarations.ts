import { hasOwn, type Dict } from '../../core/objects.js';
import { columnWidths } from './columns.js';
import {
  cellFields,
  gridFields,
  originalCellFields,
  type LayoutKind,
  type LayoutOptions,
  type Placement,
} from '../shared/layout-options.js';

/** CSS properties and their values, in the order to apply them. */
export type Declarations = [property: string, value: string][];

/** A bare number is pixels. People often end a value as they would in a style sheet. */
const cssValue = (value: unknown): string =>
  typeof value === 'number' ? `${value}px` : String(value).replace(/(!important|[\s;])+$/, '');

export const declare = (values: Dict, only = values): Declarations =>
  Object.entries(values)
    .filter(([property, value]) => hasOwn(only, property) && value != null && value !== '')
    .map(([property, value]) => [property, cssValue(value)]);

/** Whether the layout takes the height of what it stands in, margin and padding included. */
export const isFullHeight = ({ height }: LayoutOptions): boolean =>
  height === 'fill' || height === '100%';

function boxStyle(options: LayoutOptions): Declarations {
  const { margin, padding, height, card_margin } = options;
  return declare({
    margin: margin ?? '0 4px',
    padding: padding ?? '4px 0',
    height: isFullHeight(options) ? undefined : height,
    'overflow-y': height === undefined || height === 'auto' ? undefined : 'auto',
    '--lcards-card-margin': card_margin ?? 'var(--masonry-view-card-margin, 4px 4px 8px)',
  });
}

export const gridStyle = (options: LayoutOptions): Declarations => [
  ...boxStyle(options),
  // Cards may shrink, but one that lands beside the given columns must not shrink to nothing.
  ...declare({
    position: options.areas && 'relative',
    'grid-auto-columns': options['grid-template-columns'] && 'minmax(min-content, auto)',
  }),
  ...declare(options, gridFields),
];

export const cellStyle = (placement: Placement, isOriginal = false): Declarations => [
  ...declare(placement, cellFields),
  ...(isOriginal ? declare(placement, originalCellFields) : []),
];

/** The options that belong to another kind of layout. */
export const optionsWithoutEffect = (kind: LayoutKind, options: LayoutOptions): string[] =>
  kind === 'grid'
    ? []
    : Object.keys(options).filter(
        (key) =>
          hasOwn(gridFields, key) ||
          key === 'areas' ||
          key === 'card_overflow' ||
          (key === 'min_height' && kind !== 'masonry'),
      );

export function columnsStyle(
  options: LayoutOptions,
  matchesMedia: (query: string) => boolean,
): Declarations {
  const { min, max } = columnWidths(options);
  const hasRoomForTwo = !matchesMedia(`(max-width: ${2 * min - 1}px)`);
  return [
    ...boxStyle(options),
    ...declare({
      'grid-auto-columns': `minmax(min(${min}px, 100%), ${max}px)`,
      'grid-template-columns': options.column_widths,
      '--lcards-column-width': hasRoomForTwo ? max : 2 * min,
    }),
  ];
}
