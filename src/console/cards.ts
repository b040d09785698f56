// The console's building blocks. Every name that goes into one of our cards passes `plainText` here.
import { plainText } from '../config/template-syntax.js';
import { own, type Dict } from '../core/objects.js';
import type { CardConfig } from '../hass/types.js';
import { t } from '../i18n/index.js';
import { paletteColor } from '../theme/palette-colors.js';
import type { Item, Room } from './home.js';
import type { Block, Cell, Tile } from './layout/types.js';

const BUTTON = 'custom:lcards-button';
const FRAME_COLORS = 5;
/** Of a capital at a button's text size, and of all in a button that is not its text. */
const LETTER_WIDTH = 6.4;
const BUTTON_TRIM = 94;

export const roomPath = ({ id }: Room): string => `room-${id}`;
const opens = (path: string): Dict => ({
  tap_action: { action: 'navigate', navigation_path: plainText(path) },
});

export const performs = (action: string, entityId: string | string[]): Dict => ({
  tap_action: { action: 'perform-action', perform_action: action, target: { entity_id: entityId } },
});

/** A card with no name of its own follows the entity's. */
const naming = ({ name, fullName }: Item): Dict =>
  name === fullName ? {} : { name: plainText(name) };

/** Capitals fill a heading's bar, which leaves no room for an accent above them or a tail below. */
export const needsSmallHeading = ({ title }: Pick<Block, 'title'>): boolean =>
  /[\p{M}q,;()[\]{}/]/iu.test(title.normalize('NFD'));

export const heading = (
  { title, path }: Omit<Block, 'tiles'>,
  colorIndex: number,
  isSmall: boolean,
): CardConfig => ({
  type: BUTTON,
  template: isSmall ? 'small_heading' : 'heading',
  variables: { color: paletteColor(`frame-${(colorIndex % FRAME_COLORS) + 1}`) },
  label: plainText(title),
  ...(path && opens(path)),
});

export const spacer = (height: number): CardConfig => ({ type: 'custom:lcards-gap-card', height });

/** The same tile, on a line of its own. */
export const alone = (tile: Tile): Tile => ({ ...tile, shareAt: undefined });

const pill = (options: Dict, words: string): Tile => ({
  cells: [{ card: { type: BUTTON, ...options }, large: { template: 'large' } }],
  rows: 1,
  maxRows: 2,
  shareAt: BUTTON_TRIM + LETTER_WIDTH * words.length,
});

/** Their states are dates or free text, which need a whole line. */
const LONG_STATES = /^(input_)?(text|date|datetime)$/;

/** By domain. On the console, what needs a look is lit, and what is safe or at rest is not. */
const STATE_CLASSES: Record<string, Dict> = {
  lock: { active: ['unlocked', 'unlocking'], inactive: ['locked'] },
};

export function button(item: Item): Tile {
  const classes = own(STATE_CLASSES, item.domain);
  const tile = pill(
    { entity: item.id, ...naming(item), ...(classes && { state_classification: classes }) },
    item.name,
  );
  const isLong =
    LONG_STATES.test(item.domain) || item.entity.attributes.device_class === 'timestamp';
  return isLong ? alone(tile) : tile;
}

/** A measurement, which looks unlike anything that can be pressed. */
export const reading = (item: Item): Tile => {
  const tile = pill({ template: 'reading', entity: item.id, ...naming(item) }, item.name);
  return {
    ...tile,
    cells: tile.cells.map((cell) => ({
      ...cell,
      large: { template: ['large', 'reading'], text: { state: { font_size: 44 } } },
    })),
  };
};

const actionButton = (label: string, icon: string, action: Dict): Tile =>
  pill(
    { label: plainText(label), icon, ...action, style: { background: paletteColor('purple') } },
    label,
  );

export const notice = (words: string, rows = 1): Tile => ({
  cells: [
    {
      card: {
        type: BUTTON,
        preset: 'outline',
        text: { label: { content: plainText(words), wrap: true, text_transform: 'none' } },
      },
    },
  ],
  rows,
  maxRows: rows + 1,
});

export const iconButton = (options: Dict, columns?: number): Cell => ({
  card: { type: BUTTON, preset: 'icon', ...options },
  columns,
});

export function slider(item: Item, options: Dict = {}, columns?: number): Cell {
  return {
    card: { type: 'custom:lcards-slider', entity: item.id, ...naming(item), ...options },
    columns,
  };
}

export const line = (cells: Cell[], rows = 1, maxRows = 2): Tile => ({ cells, rows, maxRows });

/** A measurement with its last day. */
export const chart = (item: Item): Tile =>
  line(
    [{ card: { type: 'custom:lcards-chart', entity: item.id, title: plainText(item.name) } }],
    2,
    4,
  );

/** One of HA's own cards. These take a name as it is. */
export const stock = (type: string, item: Item, rows: number, options: Dict = {}): Tile =>
  line([{ card: { type, entity: item.id, ...options } }], rows, rows + 2);

export function dial(item: Item, kind: 'temperature' | 'humidity', attribute?: string): Tile {
  const { unit_of_measurement: unit, temperature_unit: ownUnit } = item.entity.attributes;
  const isOutdoors = item.domain === 'weather';
  const celsius = isOutdoors ? { min: -30, max: 45 } : undefined;
  const range =
    (unit ?? ownUnit) === '°F'
      ? isOutdoors
        ? { min: -20, max: 110 }
        : { min: 40, max: 100 }
      : celsius;
  const entry = { entity: item.id, ...(attribute && { attribute }), name: plainText(item.name) };
  const card = {
    type: 'custom:lcards-toolset',
    template: kind,
    ...(kind === 'temperature' && range && { variables: range }),
    entities: [entry],
  };
  return { cells: [{ card }], rows: 2, maxRows: 5, shareAt: 0, isSquare: true };
}

/** A room's name, its lit lights and its temperature. A tap opens it. */
export function roomButton(room: Room, lights: string[]): Tile {
  const { temperature, icon } = room;
  const value = temperature?.domain === 'sensor' ? 'state' : 'attributes.current_temperature';
  const tile = pill(
    {
      template: 'room',
      label: plainText(room.name),
      icon: icon ? plainText(icon) : 'mdi:door',
      ...(temperature && { text: { temperature: `{states.${temperature.id}.${value}}` } }),
      ...(lights.length > 0 && { variables: { lights } }),
      ...opens(roomPath(room)),
    },
    room.name,
  );
  const cells = tile.cells.map((cell) => ({ ...cell, large: { template: ['room', 'large'] } }));
  return { ...tile, cells, shareAt: Math.max(tile.shareAt ?? 0, 160) };
}

export const allOff = (lights: string[], label = t('console.all_off')): Tile[] =>
  lights.length > 1
    ? [actionButton(label, 'mdi:lightbulb-group-off', performs('light.turn_off', lights))]
    : [];
