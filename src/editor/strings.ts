import { own, type Path } from '../core/objects.js';

/**
 * Every word of the editors. `{0}` and `{1}` are filled in. An option with no `option.KEY` here
 * is labelled by its key, and one with no `help.KEY` is explained by its schema's `doc`.
 */
const en = {
  about_break: 'The cards after this one start a new column or row. It needs no options.',
  add: 'Add',
  as_by_state: 'One for each state',
  as_kind: 'A single value ({0})',
  as_list: 'A list',
  as_named: 'Named items',
  as_options: 'Separate options',
  as_single: 'A single value',
  as_template: 'A template',
  as_yaml: 'YAML',
  set_null: 'Nothing at all (null)',
  bad_yaml: 'This is not valid YAML.',
  no_yaml: "Home Assistant's YAML editor is missing, so the form must be given as an object.",
  change_card: 'Change card',
  clear: 'Clear',
  control_needs: 'This control needs a {0}.',
  copied: 'Copied {0}',
  edit_as: 'Edit {0} as…',
  item: '{0} {1}',
  items: '{0} items',
  keep_card: 'Keep the card',
  keep_type: "The type must stay {0}. To change it, use Home Assistant's code editor.",
  line: 'Line {0}',
  more: 'More options',
  more_for: 'More for {0}',
  move_down: 'Move {0} down',
  move_up: 'Move {0} up',
  name_first: 'Type a name first.',
  new_name: 'Name of a new item',
  new_state: 'Another state',
  no_form: 'There is no render_form list for {0}.',
  no_match: 'Nothing matches.',
  not_a_color: 'This is not a colour that the browser or the theme knows.',
  not_a_map: 'A card config must be a map of options.',
  not_applied: 'The card keeps its last config until this is fixed.',
  one_item: '1 item',
  options_not_list: 'optionsCondition: it gave {0}, not a list.',
  pick_color: 'Pick {0}',
  remove: 'Remove {0}',
  search: 'Search',
  show_more: 'Show more ({0} left)',
  template_help: "Such as {entity.state}, {{ states('sun.sun') }} or [[[ return entity.state ]]]",
  theme_help: 'Press one to copy it.',
  toggle_code: 'Code or form',
  too_deep: 'The form is nested more than {0} levels deep.',
  tools: 'Tools',
  unknown_control: '{0} is not a type of control.{1} Use one of {2}.',
  valid: 'No problems.',

  does_not_match: 'Does not match',
  layer_card: 'Card',
  layer_default: 'Default',
  layer_preset: 'Preset',
  layer_rule: 'Rule',
  layer_template: 'Template',
  matches: 'Matches',
  narrow_search: 'And {0} more. Search to find them.',
  no_rules: 'This card has no rules, and none targets it.',
  no_sources: 'No card here has a data source. Add one under Advanced.',
  no_templates: 'This card has no templates.',
  on_local: 'Local',
  on_server: 'Server',
  option: 'Option',
  other_card: 'Another card',
  reads: 'Reads {0}',
  resolved: 'The config as the card has it now: with its preset, defaults, rules and results.',
  result: 'Result',
  rule_other: 'Declared elsewhere, priority {0}. It sets:',
  rule_outward: 'Declared here, priority {0}. It sets nothing on this card.',
  rule_own: 'Declared here, priority {0}. It sets:',
  samples: 'Samples: {0}',
  set_by: 'Set by',
  this_card: 'This card',
  try_template: 'Try a template',
  value: 'Value',
  versions: 'LCARdS {0} on Home Assistant {1}',
  waiting: 'Waiting for Home Assistant…',

  choose_options: 'Choose which to show, and their order',
  corner: 'Corner',
  create_helpers: 'Create them',
  fill: 'Fill colour',
  helpers_missing: 'For all screens to share an alert, these helpers are needed: {0}.',
  label: 'Label',
  preview: 'Preview',
  preview_help: 'It shows on this screen only. Tap it to close it.',
  preview_of: 'Preview {0}',
  sample: 'Ops',
  text_fields: 'Text fields',

  tab_config: 'Basics',
  tab_text: 'Text',
  tab_style: 'Style',
  tab_actions: 'Actions',
  tab_advanced: 'Advanced',
  tab_cards: 'Cards',
  tab_layout: 'Layout',
  tab_columns: 'Columns',
  tab_rows: 'Rows',
  tab_options: 'Options',
  tab_sources: 'Sources',
  tab_conditions: 'Conditions',
  tab_yaml: 'YAML',
  tab_developer: 'Developer',
  tab_data: 'Data Sources',
  tab_templates: 'Templates',
  tab_rules: 'Rules',
  tab_theme: 'Theme Browser',
  tab_provenance: 'Provenance',

  'option.id': 'ID',
  'option.aspectratio': 'Aspect ratio',
  'option.cx': 'Centre x',
  'option.cy': 'Centre y',
  'option.view_layout': 'Placement',
  'option.css': 'CSS',
  'option.svg': 'SVG',
  'option.rtl': 'Right to left',
  'option.fmt': 'Format',
  'option.url_path': 'URL',
  'option.max_cols': 'Max columns',
};

export type Word = keyof typeof en;

/** By HA's language code. A language may leave out any word. */
export const TRANSLATIONS: Record<string, Record<string, string>> = { en };

let tables = [TRANSLATIONS.en];

/** `pt-BR` falls back to `pt`, and that to English. */
export function setLanguage(language = 'en'): void {
  tables = [language, language.replace(/-.*/, ''), 'en'].map((code) => own(TRANSLATIONS, code));
}

const lookUp = (key: string): string | undefined =>
  tables.map((table) => own(table, key)).find(Boolean);

export const t = (word: Word, ...values: unknown[]): string =>
  (lookUp(word) ?? word).replace(/\{(\d)\}/g, (_, at: string) => String(values[Number(at)]));

const inWords = (key: string): string =>
  key
    .replace(/[_-]/g, ' ')
    .replace(/\bcolor/, 'colour')
    .replace(/^./, (letter) => letter.toUpperCase());

const lastKey = (path: Path): string =>
  String([...path].reverse().find((key) => typeof key === 'string') ?? '');

export const optionLabel = (path: Path): string =>
  lookUp(`option.${lastKey(path)}`) ?? inWords(lastKey(path));

/** What one member of the list at `path` is called: "Column" for `columns`. */
export const itemLabel = (path: Path): string =>
  lookUp(`item.${lastKey(path)}`) ?? inWords(lastKey(path).replace(/ies$/, 'y').replace(/s$/, ''));

export const optionHelp = (path: Path, doc: string): string =>
  lookUp(`help.${lastKey(path)}`) ?? doc;

export const choiceLabel = (choice: string): string =>
  lookUp(`choice.${choice}`) ?? inWords(choice);
