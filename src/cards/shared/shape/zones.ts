import { html, nothing } from 'lit';
import type { Sides } from '../../../config/shared-fields.js';
import { didYouMean } from '../../../config/suggest.js';
import { warnOnce } from '../../../core/log.js';
import { mapValues, own } from '../../../core/objects.js';
import type { Subject } from '../../../theme/color.js';
import { cssLength, cssSides, styleText } from '../../../theme/css.js';
import { classNames } from '../class-names.js';
import type { TextOptions, ZoneOptions } from './text-fields.js';
import { renderTexts } from './text-layer.js';
import type { ShapeConfig, Text } from './texts.js';

/** Pixels, or a CSS length. */
type Length = number | string;

/** A rectangle of a card that holds texts. On an axis with no size, it reaches the card's edges. */
export interface Zone {
  left?: Length;
  top?: Length;
  right?: Length;
  bottom?: Length;
  width?: Length;
  height?: Length;
  padding?: Sides;
  /** Defaults for its texts, such as a colour that is readable there. */
  text?: TextOptions;
}

/** A card's zones by name. `null` names the card's own text layer. */
export type Zones = Record<string, Zone | null>;

const pixelsOr = (pixels?: number, percent?: number): Length | undefined =>
  pixels ?? (percent === undefined ? undefined : `${percent}%`);

const userZone = (zone: ZoneOptions): Zone => ({
  left: pixelsOr(zone.x, zone.x_percent),
  top: pixelsOr(zone.y, zone.y_percent),
  width: pixelsOr(zone.width, zone.width_percent),
  height: pixelsOr(zone.height, zone.height_percent),
});

function zoneStyle({ left, top, right, bottom, width, height, padding }: Zone): string {
  // Given a start, an end and a size, CSS passes over the end.
  const start = (at?: Length, end?: Length, size?: Length): Length | undefined =>
    at ?? (end === undefined || size === undefined ? 0 : undefined);
  const box = {
    left: start(left, right, width),
    top: start(top, bottom, height),
    right: right ?? 0,
    bottom: bottom ?? 0,
    width,
    height,
  };
  return styleText({ ...mapValues(box, cssLength), padding: cssSides(padding) });
}

/**
 * Draws each text in the zone that it names: one of the card's, one of the user's, or `full`.
 * A text that names none, or one that does not exist, goes to `defaultZone`.
 * `layers` belongs directly in the `.face`, and `rest` in the card's own text layer.
 */
export function renderZones(
  config: Pick<ShapeConfig, 'zones' | 'debug_zones'>,
  texts: Text[],
  subject: Subject,
  cardZones: Zones = {},
  defaultZone = 'body',
): { layers: unknown; rest: Text[] } {
  const isOutlined = config.debug_zones;
  const zones: Zones = {
    body: null,
    full: {},
    ...cardZones,
    ...(config.zones && mapValues(config.zones, userZone)),
  };
  const names = Object.keys(zones);
  const zoneOf = ({ text_area: area, zone = area ?? defaultZone }: Text): string => {
    if (names.includes(zone)) return zone;
    warnOnce(`There is no zone "${zone}".${didYouMean(zone, names)}`);
    return defaultZone;
  };
  const layers = Object.entries(zones).flatMap(([name, zone]) => {
    const inZone = texts.filter((text) => zoneOf(text) === name);
    if (!zone || !(inZone.length || isOutlined)) return [];
    const placed = inZone.map((text) => ({ ...zone.text, ...text, zone: name }));
    return html`<div
      class=${classNames('zone', isOutlined && 'outlined')}
      data-zone=${name}
      style=${zoneStyle(zone)}
    >${renderTexts(placed, subject)}</div>`;
  });
  return {
    layers: layers.length ? layers : nothing,
    rest: texts.filter((text) => !own(zones, zoneOf(text))),
  };
}
