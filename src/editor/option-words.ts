import { own, type Path } from '../core/objects.js';
import { translationOf } from '../i18n/index.js';
import {
  childNode,
  formsOf,
  optionKey,
  rootNode,
  type CardOptions,
  type OptionNode,
} from './option-keys.js';

/** A form with no card behind it has no schema, and so no translations. */
interface Scope {
  card?: { options: CardOptions };
}

/** English labels that cannot be made from the option's name. */
const IRREGULAR_LABELS: Record<string, string> = {
  id: 'ID',
  aspectratio: 'Aspect ratio',
  cx: 'Centre x',
  cy: 'Centre y',
  view_layout: 'Placement',
  css: 'CSS',
  svg: 'SVG',
  rtl: 'Right to left',
  fmt: 'Format',
  url_path: 'URL',
  max_cols: 'Max columns',
};

/** Names that read badly wherever they stand: as a label, a list's item or a choice. */
const IRREGULAR_WORDS: Record<string, string> = {
  xaxis: 'X axis',
  xaxis_type: 'X axis type',
  xaxis_label: 'X axis label',
  yaxis: 'Y axis',
  yaxis_id: 'Y axis ID',
  yaxis_label: 'Y axis label',
  rangeBar: 'Timeline',
  rangeArea: 'Range area',
  boxPlot: 'Box plot',
  radialBar: 'Gauge',
  polarArea: 'Polar area',
  monotoneCubic: 'Monotone cubic',
  stepline: 'Steps',
  horizontalAlign: 'Horizontal align',
  offsetY: 'Offset y',
  fontSize: 'Font size',
  fontFamily: 'Font family',
  opacityFrom: 'Opacity from',
  opacityTo: 'Opacity to',
};

const inWords = (name: string): string =>
  (own(IRREGULAR_WORDS, name) ?? name)
    .replace(/[_-]/g, ' ')
    .replace(/\bcolor/, 'colour')
    .replace(/^./, (letter) => letter.toUpperCase());

const englishLabel = (name: string): string => own(IRREGULAR_LABELS, name) ?? inWords(name);

const englishItem = (name: string): string =>
  own(IRREGULAR_WORDS, name) ?? inWords(name.replace(/ies$/, 'y').replace(/s$/, ''));

const lastName = (path: Path): string =>
  String([...path].reverse().find((key) => typeof key === 'string') ?? '');

function translated({ card }: Scope, prefix: string, path: Path, suffix = ''): string | undefined {
  return card && translationOf(`${prefix}.${optionKey(card.options, path)}${suffix}`);
}

export const optionLabel = (scope: Scope, path: Path): string =>
  translated(scope, 'label', path) ?? englishLabel(lastName(path));

/** What one member of the list at `path` is called: "Column" for `columns`. */
export const itemLabel = (scope: Scope, path: Path): string =>
  translated(scope, 'item', path) ?? englishItem(lastName(path));

/** The manual sets what stands in backticks as code. A form has plain text, so it gets quotes. */
export const optionHelp = (scope: Scope, path: Path, english: string): string =>
  (translated(scope, 'help', path) ?? english).replace(/`([^`]*)`/g, '“$1”');

export const choiceLabel = (scope: Scope, path: Path, choice: string): string =>
  translated(scope, 'choice', path, `.${choice}`) ?? inWords(choice);

/** Every key under which these cards' options can be translated, with its English. */
export function listOptionWords(cards: readonly CardOptions[]): Record<string, string> {
  const words: Record<string, string> = {};
  const visited = new Set<string>();
  const visit = (node: OptionNode, name: string): void => {
    const { key, field, parent } = node;
    if (visited.has(key)) return;
    visited.add(key);
    if (parent && !key.endsWith('*')) words[`label.${key}`] = englishLabel(name);
    if (parent && field?.doc) words[`help.${key}`] = field.doc;
    for (const { choices = [], entries = {}, item, rest } of formsOf(field)) {
      for (const choice of choices) words[`choice.${key}.${choice}`] = inWords(choice);
      for (const child of Object.keys(entries)) visit(childNode(node, child), child);
      if (rest) visit(childNode(node, '*'), name);
      if (item) {
        words[`item.${key}`] = englishItem(name);
        visit(childNode(node, 0), name);
      }
    }
  };
  for (const card of cards) visit(rootNode(card), card.kind);
  return words;
}
