import { t } from '../../i18n/index.js';

const LIMITS = { maxRows: 200, maxColumns: 50, maxCells: 2000 };

/** Why a grid of this size is refused, if it is. */
export function sizeProblem(rows: number, columns: number): string | undefined {
  const fits =
    rows <= LIMITS.maxRows && columns <= LIMITS.maxColumns && rows * columns <= LIMITS.maxCells;
  return fits ? undefined : t('data_grid.too_large', { rows, columns, ...LIMITS });
}
