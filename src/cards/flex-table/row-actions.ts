import type { ActionConfig, GestureActions } from '../../config/action-fields.js';
import { isDict, type Dict } from '../../core/objects.js';
import { doesSomething, namesTarget } from '../../hass/actions.js';
import { acceptsEntity } from '../../hass/domains/index.js';
import type { HomeAssistant } from '../../hass/types.js';
import type { Column } from './columns.js';
import type { Row } from './row.js';
import type { TableConfig } from './schema.js';

export const GESTURE_KEYS = ['tap_action', 'hold_action', 'double_tap_action'] as const;

const MORE_INFO: ActionConfig = { action: 'more-info' };

export const hasCellActions = ({ config }: Column): boolean =>
  doesSomething(config.edit_action) || GESTURE_KEYS.some((key) => doesSomething(config[key]));

/** A row's own actions, which a column's may replace. */
export function rowActions(config: TableConfig, row: Row): GestureActions {
  const { tap_action, hold_action, double_tap_action, clickable } = config;
  const opens = clickable && row.entityId ? MORE_INFO : undefined;
  return { tap_action: tap_action ?? opens, hold_action, double_tap_action };
}

/** Aims an HA action that names no target at the row's entity, unless it takes none. */
export function withRowTarget(action: ActionConfig, row: Row, hass: HomeAssistant): ActionConfig {
  // An action that is one whole template is still text here.
  if (!isDict(action) || !row.entityId || action.target) return action;
  const [domain = '', service] = (action.perform_action ?? action.service ?? '').split('.');
  if (!service) return action;
  const data = { ...action.service_data, ...action.data };
  if (!acceptsEntity(hass, domain, service) || namesTarget(data)) return action;
  return { ...action, target: { entity_id: action.entity ?? row.entityId } };
}

/** `cell` is what the visible columns show; `col` has every column, without prefix and suffix. */
export function rowLocals(
  row: Row,
  columns: readonly Column[],
  edit?: { column: Column; text: string },
): Dict {
  const cell = columns
    .filter((column) => !column.config.hidden)
    .map((column) => (column === edit?.column ? edit.text : row.cell(column).shown.text));
  const col = columns.map((column) => row.cell(column).content.text);
  return { cell, col, option: { cell, col } };
}
