import { refuse } from '../../config/errors.js';
import { merge } from '../../config/merge.js';
import { isTemplate } from '../../config/template-syntax.js';
import { getPath, isDict, omit, own, toList, withPath, type Dict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { sizeProblem } from './limits.js';

const OLD_MODES = { random: 'decorative', template: 'data', datasource: 'data' };

/** Older spellings, and where each belongs. Today's spelling wins where both are given. */
const MOVES = {
  'style.cell': 'style',
  'style.header_row': 'header_style',
  font_size: 'style.font_size',
  font_family: 'style.font_family',
  font_weight: 'style.font_weight',
  align: 'style.align',
  grid_columns: 'grid_options.columns',
  grid_rows: 'grid_options.rows',
};

const OLD_HIGHLIGHT_KEYS = {
  change_preset: 'preset',
  change_duration: 'duration',
  change_easing: 'ease',
  change_params: 'params',
  max_highlight_cells: 'max_cells',
};

const CASCADE_PARAMS = [
  'colors',
  'pattern',
  'timing',
  'speed_multiplier',
  'stagger_from',
  'stagger_delay',
];

export const isCascadeItem = (item: unknown): boolean =>
  isDict(item) && /^cascade[-_]color$/.test(String(item.preset));

const pick = (from: Dict, keys: string[]): Dict =>
  Object.fromEntries(Object.entries(from).filter(([key]) => keys.includes(key)));

function withMoves(written: Dict): Dict {
  let config: unknown = written;
  if (getPath(written, ['style', 'header_row'])) config = { header_row: true, ...written };
  for (const [old, current] of Object.entries(MOVES)) {
    const [from, to] = [old.split('.'), current.split('.')];
    const value = getPath(config, from);
    if (value == null) continue;
    config = withPath(config, from, undefined);
    config = withPath(config, to, merge(value, getPath(config, to) ?? undefined));
  }
  return config as Dict;
}

/** `animation` held both the cascade and the marking of changes. */
function withoutAnimation(config: Dict): Dict {
  const { animation: old } = config;
  if (!isDict(old)) return config;
  const hasItem = toList(config.animations).some(isCascadeItem);
  const highlight = Object.fromEntries(
    Object.entries(OLD_HIGHLIGHT_KEYS)
      .filter(([key]) => key in old)
      .map(([key, current]) => [current, old[key]]),
  );
  const cascade = omit(old, ['type', 'highlight_changes', ...Object.keys(OLD_HIGHLIGHT_KEYS)]);
  return {
    ...(old.type === 'cascade' && !hasItem && { cascade }),
    ...(old.type === 'none' && { cascade: false }),
    ...('highlight_changes' in old && { highlight_changes: !!old.highlight_changes && highlight }),
    ...omit(config, ['animation']),
  };
}

function withCascadeParams(config: Dict): Dict {
  const items = toList(config.animations);
  if (!items.some(isCascadeItem)) return config;
  const timing = getPath(config, ['animation', 'timing']);
  const animations = items.map((item) => {
    if (!isDict(item) || !isCascadeItem(item)) return item;
    const params = {
      ...(!!timing && { timing }),
      ...pick(item, CASCADE_PARAMS),
      ...(isDict(item.params) && item.params),
    };
    return { ...omit(item, CASCADE_PARAMS), params };
  });
  return { ...config, animations };
}

/** Runs before validation, which would take long over a huge list. */
function checkRows(written: unknown): void {
  if (isTemplate(written)) refuse(['rows'], t('data_grid.rows_not_a_template'));
  const widths = toList(written).map((row) => toList(isDict(row) ? row.values : row).length);
  const problem = sizeProblem(
    widths.length,
    widths.reduce((a, b) => Math.max(a, b), 0),
  );
  if (problem) refuse(['rows'], problem);
}

export function normalizeDataGrid(written: Dict): Dict {
  checkRows(written.rows);
  const config = withoutAnimation(withCascadeParams(withMoves(written)));
  const mode = own(OLD_MODES, String(config.data_mode));
  return mode ? { ...config, data_mode: mode } : config;
}
