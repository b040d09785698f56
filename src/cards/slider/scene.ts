import { html } from 'lit';
import type { Color } from '../../config/shared-fields.js';
import { fractionOf } from '../../core/range.js';
import { resolveColor, type Subject } from '../../theme/color.js';
import { styleText, type Declarations } from '../../theme/css.js';
import type { Text } from '../shared/shape/texts.js';
import type { Zones } from '../shared/shape/zones.js';
import type { Point } from '../shared/sliding/slider-controller.js';
import type { TrackOptions } from '../shared/sliding/track.js';
import type { Size } from '../shared/text-fit/controller.js';
import type { Scale } from './scale.js';
import type { SliderConfig } from './schema.js';
import type { RangeOptions, SliderStyle } from './style-fields.js';

/** All that a slider's parts are drawn from. */
export interface Scene extends Scale {
  config: SliderConfig;
  style: SliderStyle;
  /** The filled part of the track, from 0 to 1. Only a band starts past 0. */
  from: number;
  to: number;
  tone: string;
  subject: Subject;
  unit: string;
  trackType: 'pills' | 'gauge' | 'shaped';
  isVertical: boolean;
  texts: Text[];
  /** Calling this has the card drawn again whenever the track's size changes. */
  trackSize(): Size | undefined;
  format(value: number): string;
}

/** What a component makes of a scene. */
export interface Drawing extends Pick<TrackOptions, 'classes' | 'grip'> {
  track: unknown;
  trackStyle?: Declarations;
  /** What lies around the track. */
  frame?: unknown;
  texts: Text[];
  zones: Zones;
  defaultZone: string;
  /** The CSS `inset` of the texts that are in no zone. */
  textInset?: string;
  minHeight: number;
  /** The card's round corners cut its parts. */
  isClipped?: boolean;
  /** For a track that is not straight: how far along it a pointer is. */
  fractionAt?(point: Point, track: Element): number;
}

export const paint = ({ subject }: Scene, color: Color | undefined): string | undefined =>
  resolveColor(color, subject);

export const percent = (fraction: number): string => `${Number((fraction * 100).toFixed(4))}%`;

/** A length in pixels, where it is written as such. */
export const pixelsOr = (length: number | string | undefined, fallback: number): number =>
  typeof length === 'number' ? length : fallback;

/** A range with its place on the track, from 0 to 1. A marker starts and ends at one point. */
export type Placed = RangeOptions & { from: number; to: number };

export function bandsOf(ranges: RangeOptions[] = [], scale: Scale): Placed[] {
  return ranges
    .filter(({ value, min, max }) => value === undefined && (min ?? max) !== undefined)
    .map((range) => ({
      ...range,
      from: fractionOf(range.min, scale),
      to: fractionOf(range.max ?? scale.max, scale),
    }))
    .filter(({ from, to }) => from < to);
}

export const markersOf = (ranges: RangeOptions[] = [], scale: Scale): Placed[] =>
  ranges.flatMap((range) => {
    const at = fractionOf(range.value, scale);
    return range.value === undefined ? [] : { ...range, from: at, to: at };
  });

/** Its children are placed by logical directions, and so run the way that the track does. */
export const renderLayer = (content: unknown, style: Declarations = {}, classes = ''): unknown =>
  html`<div class="gauge ${classes}" style=${styleText(style)}>${content}</div>`;
