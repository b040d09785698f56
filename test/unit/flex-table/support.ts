import { TableData } from '../../../src/cards/flex-table/table-data.js';
import { tableSchema } from '../../../src/cards/flex-table/schema.js';
import { validate } from '../../../src/config/validate.js';
import type { Dict } from '../../../src/core/objects.js';
import type { HassEntity, HomeAssistant } from '../../../src/hass/types.js';

/** Each entity is its state, or its attributes with the state among them as `is`. */
export type States = Record<string, string | Dict>;

function entityOf(id: string, given: string | Dict): HassEntity {
  const { is = 'on', ...attributes } = typeof given === 'string' ? { is: given } : given;
  return { entity_id: id, state: is, attributes, context: { id: 'c' } } as HassEntity;
}

export function withStates(
  hass: HomeAssistant,
  changes: Record<string, string | Dict | undefined>,
) {
  const states = { ...hass.states };
  for (const [id, given] of Object.entries(changes)) {
    if (given === undefined) delete states[id];
    else states[id] = entityOf(id, given);
  }
  return { ...hass, states };
}

export const homeOf = (states: States, rest: Dict = {}): HomeAssistant =>
  withStates(
    {
      states: {},
      entities: {},
      devices: {},
      areas: {},
      floors: {},
      connected: true,
      ...rest,
    } as never,
    states,
  );

export function tableOf(config: Dict, hass: HomeAssistant, onReply = (): void => {}): TableData {
  const data = new TableData(onReply);
  data.configure(validate(tableSchema, { entities: '*', ...config }), [], hass);
  return data;
}

/** Each row as its visible cells, joined by `|`. A cell with markup gives that, before sanitising. */
export const shown = ({ model }: TableData): string[] =>
  model.rows.map((row) =>
    model.visible
      .map((column) => {
        const { shown, error } = row.cell(column);
        return error ? '!' : (shown.html ?? shown.text);
      })
      .join('|'),
  );

export const columnsOf = (...columns: (string | Dict)[]): Dict[] =>
  columns.map((column) => (typeof column === 'string' ? { data: column } : column));

/** The rows of a table over all of `states`. */
export const rowsFor = (states: States, columns: (string | Dict)[], config: Dict = {}): string[] =>
  shown(tableOf({ columns: columnsOf(...columns), ...config }, homeOf(states)));

/** One sensor for each state. */
export const sensors = (...states: (string | Dict)[]): States =>
  Object.fromEntries(states.map((state, at) => [`sensor.s${at}`, state]));
