import { html, nothing } from 'lit';
import { resolveColor, inkOn, type Subject } from '../../../theme/color.js';
import { cssLength, cssSides, styleText, type Declarations } from '../../../theme/css.js';
import { classNames } from '../class-names.js';
import { keepUnitCase } from '../unit-case.js';
import type { Position, TextOptions } from './text-fields.js';
import type { Text } from './texts.js';

type Place = Pick<
  Text,
  'place' | 'position' | 'x' | 'y' | 'x_percent' | 'y_percent' | 'rotation' | 'anchor' | 'baseline'
>;

/** Each clip is work at every repaint, so a text this short gets one only if it does not fit. */
const MAX_UNCLIPPED_LENGTH = 7;
const ROWS = ['top', 'center', 'bottom'];
const PERCENT_AT: Record<string, number> = {
  left: 0,
  top: 0,
  start: 0,
  hanging: 0,
  right: 100,
  bottom: 100,
  end: 100,
  alphabetic: 100,
};

export const rowOf = (position: Position = 'center'): string => position.split('-')[0] as string;
export const columnOf = (position: Position = 'center'): string =>
  position.split('-')[1] ?? 'center';

export const isPinned = ({ place, x, y, x_percent, y_percent }: Place): boolean =>
  (place ?? x ?? y ?? x_percent ?? y_percent) !== undefined;

/** Puts a text or an icon at its coordinates. A missing coordinate comes from its `position`. */
export function pinnedStyle(place: Place): Declarations {
  const axis = (
    pixels?: number,
    percent?: number,
    side = 'center',
    anchor = 'middle',
  ): [string, number] => {
    const isGiven = (pixels ?? percent) !== undefined;
    const sidePercent = PERCENT_AT[side] ?? 50;
    return [
      cssLength(pixels) ?? `${percent ?? sidePercent}%`,
      isGiven ? (PERCENT_AT[anchor] ?? 50) : sidePercent,
    ];
  };
  const [left, dx] = axis(place.x, place.x_percent, columnOf(place.position), place.anchor);
  const [top, dy] = axis(place.y, place.y_percent, rowOf(place.position), place.baseline);
  return {
    position: 'absolute',
    left,
    top,
    transform: `translate(-${dx}%,-${dy}%) rotate(${place.rotation ?? 0}deg)`,
  };
}

export function fontStyle(text: TextOptions, subject: Subject): Declarations {
  const background = resolveColor(text.background, subject);
  return {
    color: resolveColor(text.color, subject) ?? (background && inkOn(background)),
    background,
    opacity: text.opacity,
    'font-size': cssLength(text.font_size),
    'font-weight': text.font_weight,
    'font-family': text.font_family,
    'text-transform': text.text_transform,
    'letter-spacing': cssLength(text.letter_spacing),
  };
}

/** The largest `font_size_percent` at which letters that reach beyond the capitals stay in the card. */
const LARGEST_WITH_ACCENTS = 86;
const LARGEST_WITH_TAILS = 66;
const ACCENTS = /[\u0300-\u0315]/;
/** Small letters and Cyrillic capitals with tails, marks below, Hebrew and Arabic. */
const TAILS = /[gjpqyДЦЩдруфцщ]|[\u0316-\u0333]|\p{sc=Hebrew}|\p{sc=Arabic}/u;

/** A size as a share of the card's height, lowered where the card would cut off parts of letters. */
function heightShareOf(text: Text): { percent?: number; isAccented?: boolean } {
  const { content, font_size_percent: percent, text_transform: transform = 'uppercase' } = text;
  if (!percent || percent <= LARGEST_WITH_TAILS) return { percent };
  const letters = (transform === 'uppercase' ? content.toUpperCase() : content).normalize('NFD');
  if (TAILS.test(letters)) return { percent: LARGEST_WITH_TAILS };
  if (!ACCENTS.test(letters)) return { percent };
  return { percent: Math.min(percent, LARGEST_WITH_ACCENTS), isAccented: true };
}

function blockStyle({ background_padding: reach, background_radius: radius }: Text): Declarations {
  const padding = cssLength(reach);
  return { 'padding-left': padding, 'padding-right': padding, 'border-radius': cssLength(radius) };
}

function renderText(text: Text, subject: Subject, row = ''): unknown {
  const { content, rotation, padding } = text;
  const { percent, isAccented } = heightShareOf(text);
  // A zone may be a narrow bar, in which a text that is turned must be laid out along its length.
  const isUpright = !!text.zone && Math.abs(rotation ?? 0) % 180 === 90 && !isPinned(text);
  const turn = rotation && (isUpright ? rotation - 90 : rotation);
  const stretch = Number(text.stretch ?? 0) * 100;
  const style = styleText({
    ...fontStyle(text, subject),
    padding: cssSides(padding),
    ...(text.background && blockStyle(text)),
    // Texts in one place stack up, unless padding is there to move them apart.
    'grid-row': padding !== undefined && !isPinned(text) && 1,
    'white-space': text.wrap && 'pre-line',
    transform: !!turn && `rotate(${turn}deg)`,
    '--percent': percent,
    ...(stretch && { width: `${stretch}%`, 'grid-column': '1/-1' }),
    ...(isPinned(text) && { ...(text.place ?? pinnedStyle(text)), 'justify-self': 'auto' }),
  });
  const isSnug = text.background ?? rotation ?? text.stretch;
  const classes = classNames(
    'text',
    row,
    `at-${columnOf(text.position)}`,
    !!percent && 'scaled',
    isAccented && 'accented',
    !!isSnug && 'snug',
    isUpright && 'upright',
    isPinned(text) && 'pinned',
    content.length > MAX_UNCLIPPED_LENGTH && 'long',
  );
  const words = stretch
    ? html`<svg><text
        y="1em"
        textLength="100%"
        lengthAdjust="spacingAndGlyphs"
      >${keepUnitCase(content, 'svg')}</text></svg>`
    : keepUnitCase(content);
  return html`<span class=${classes} data-field-id=${text.id} style=${style || nothing}>${words}</span>`;
}

/** The children of an element with the class `texts`: up to three rows, then what is pinned. */
export function renderTexts(texts: Text[], subject: Subject): unknown[] {
  const rows = ROWS.flatMap((row) => {
    const inRow = texts.filter((text) => !isPinned(text) && rowOf(text.position) === row);
    if (inRow.length < 2) return inRow.map((text) => renderText(text, subject, row));
    const centered = inRow.filter((text) => columnOf(text.position) === 'center').length;
    const classes = classNames('row', row, centered > 0 && centered < inRow.length && 'thirds');
    return html`<div class=${classes}>${inRow.map((text) => renderText(text, subject))}</div>`;
  });
  return [...rows, ...texts.filter(isPinned).map((text) => renderText(text, subject))];
}

/** Whether the element around the texts must be a size container, which stops it from growing. */
export const scalesWithHeight = (texts: Text[]): boolean =>
  texts.some((text) => text.font_size_percent);
