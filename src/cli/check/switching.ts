// Notes on what is right as it is written, but draws otherwise than in the card it was written for.
import { wantsOriginalDefaults } from '../../base/original-defaults.js';
import type { CardDefinition } from '../../base/definition.js';
import { normalized } from '../../base/prepare.js';
import { layoutKind } from '../../cards/shared/layout-options.js';
import { membersOf } from '../../config/field.js';
import { traceOrigins } from '../../config/provenance.js';
import { formatPath, getPath, isDict, type Dict, type Path } from '../../core/objects.js';
import { formatPosition, type Position } from '../findings.js';
import type { YamlDocument } from '../yaml/read.js';
import { positionOf } from '../yaml/source-map.js';
import { OUR_CARDS, OUR_VIEWS } from './card-types.js';
import { unwrapped } from './config-folder.js';

export interface Note extends Position {
  message: string;
}

export const formatNote = (note: Note): string => `${formatPosition(note)}: note: ${note.message}`;

/** Spellings that only YAML written for the original LCARdS is likely to have. */
const ORIGINAL_SPELLINGS = /var\(--lcars-|lcards-layout-view|"font_family":"lcards_|"overlays":/;
const MAX_NAMED = 5;

function mapsIn(value: unknown, found = new Set<Dict>()): Set<Dict> {
  if (isDict(value)) found.add(value);
  for (const [, member] of membersOf(value)) {
    if (!found.has(member as Dict)) mapsIn(member, found);
  }
  return found;
}

/** The options of a layout that layout-card passes over. */
function newlyObeyed({ type, layout_type, layout }: Dict): Path[] {
  if (!/^custom:(layout-card|\w+-layout)$/.test(String(type)) || !isDict(layout)) return [];
  const isGrid = layoutKind(layout_type ?? type) === 'grid';
  const own = isGrid ? ['card_margin', 'gap'].filter((key) => key in layout) : [];
  const atBreakpoints = membersOf(layout.mediaquery).flatMap(([query, options]) =>
    membersOf(options)
      .filter(([key]) => !isGrid || !/^(grid|place-)/.test(String(key)))
      .map(([key]) => ['layout', 'mediaquery', query, key]),
  );
  return [...own.map((key) => ['layout', key]), ...atBreakpoints];
}

/** The options that the card leaves out, and that have other defaults in the original. */
function otherDefaults(definition: CardDefinition, card: Dict): string[] {
  try {
    const config = normalized(definition, card);
    return traceOrigins(definition.originalDefaults?.(config) ?? {}, [])
      .filter(({ path }) => path.length && getPath(config, path) === undefined)
      .map(({ path }) => formatPath(path));
  } catch {
    // The check itself reports a card that cannot be read.
    return [];
  }
}

/** With `isSwitching`, the file is known to be written for the original LCARdS. */
export function switchingNotes(document: YamlDocument, isSwitching = false): Note[] {
  const value = unwrapped(document.value);
  const settings = getPath(value, ['lcards']);
  const lacksDefaults =
    !wantsOriginalDefaults({ settings: isDict(settings) ? settings : {} }) &&
    (isSwitching || ORIGINAL_SPELLINGS.test(JSON.stringify(value) ?? ''));
  const notes: Note[] = [];
  const mentioned = new Set<CardDefinition>();
  for (const card of mapsIn(value)) {
    const definition = OUR_CARDS.get(card.type) ?? OUR_VIEWS.get(card.type);
    if (!definition) continue;
    const note = (path: Path, message: string): void => {
      const span = document.map.locate(card, path, 'key');
      notes.push({ ...(span ? positionOf(span) : document.start), message });
    };
    for (const path of newlyObeyed(card)) {
      note(path, `${formatPath(path)} works here, but layout-card ignores it, so cards may move.`);
    }
    const options = lacksDefaults && !mentioned.has(definition) && otherDefaults(definition, card);
    if (!options || !options.length) continue;
    mentioned.add(definition);
    const names = options.slice(0, MAX_NAMED).join(', ') + (options[MAX_NAMED] ? ' and more' : '');
    note(
      ['type'],
      `The original ${definition.tag} has other defaults for ${names}. To keep them, give the dashboard "lcards: {defaults: original}".`,
    );
  }
  return notes;
}
