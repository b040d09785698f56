import type { ActionConfig, GestureActions } from '../../config/action-fields.js';
import { refuse } from '../../config/errors.js';
import { merge } from '../../config/merge.js';
import { readNumber } from '../../core/number.js';
import { getPath, mapValues, own } from '../../core/objects.js';
import { withDefaultEntity } from '../../hass/actions.js';
import { entityName } from '../../hass/entity.js';
import type { Reads } from '../../hass/reads.js';
import type { HassEntity } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { evaluateValue, type Scope } from '../../templates/evaluate.js';
import { derivedField, toolField, type EntityEntry, type ToolConfig } from './schema.js';

/** A tool with its templates evaluated, and what it shows of its entity. */
export interface Tool extends ToolConfig {
  entry: Partial<EntityEntry>;
  entity?: HassEntity;
  /** The state, the attribute, or what `derived_entity` made of it. */
  state?: unknown;
  isDerived?: boolean;
}

function matchesState(state: unknown, operator: string, wanted: string): boolean {
  const order = String(state) === wanted ? 0 : readNumber(state) - Number(wanted);
  switch (operator) {
    case '!=':
      return order !== 0;
    case '<':
      return order < 0;
    case '<=':
      return order <= 0;
    case '>':
      return order > 0;
    case '>=':
      return order >= 0;
    default:
      return order === 0;
  }
}

export function toolOf(
  written: ToolConfig,
  entities: EntityEntry[],
  cardScope: Scope,
  reads: Reads,
): Tool | undefined {
  const index = evaluateValue(written.entity_index, undefined, cardScope, reads);
  let entry: Partial<EntityEntry> | undefined = index === undefined ? {} : entities[index];
  if (!entry)
    refuse(
      [],
      t('cards.toolset.bad_entity_index', { index: String(index), count: entities.length }),
    );
  const entity = entry.entity ? reads.state(entry.entity) : undefined;
  const path = entry.attribute?.replace(/\[(\d+)\]/g, '.$1').split('.');
  let state = path ? getPath(entity?.attributes, path) : entity?.state;
  const scopeOf = (value: unknown): Scope => ({
    ...cardScope,
    entity: entry?.entity,
    locals: { ...cardScope.locals, state: value ?? undefined },
  });

  const { derived_entity: derived } = written;
  if (derived) {
    const input = evaluateValue(derived.input, undefined, scopeOf(state), reads) ?? state;
    const { state: made, ...rest } =
      evaluateValue(derived, derivedField, scopeOf(input), reads) ?? {};
    state = made ?? (derived.state === undefined ? input : undefined);
    entry = { ...entry, ...rest };
  }
  const tool = evaluateValue(written, toolField, scopeOf(state), reads) as ToolConfig | undefined;
  const matching =
    tool?.animations?.filter((each) => matchesState(state, each.operator ?? '==', each.state)) ??
    [];
  const styled = matching.reduce(
    (below, { styles, icon }) => merge(below, { styles, icon } as ToolConfig),
    tool,
  );
  return styled && { ...styled, entry, entity, state, isDerived: !!derived };
}

export const nameOf = ({ entry, entity }: Tool): string =>
  entry.name ?? (entity ? entityName(entity) : (entry.entity ?? ''));

export function areaOf({ entry }: Tool, reads: Reads): string {
  if (entry.area !== undefined) return entry.area;
  const registered = own(reads.get('entities'), entry.entity ?? '');
  const areaId =
    registered?.area_id ?? own(reads.get('devices'), registered?.device_id ?? '')?.area_id;
  return own(reads.get('areas'), areaId ?? '')?.name ?? '';
}

export function toolActions({ user_actions: given = {}, entry }: Tool): GestureActions {
  const fallback: ActionConfig | undefined = entry.entity
    ? (entry.tap_action ?? { action: 'more-info' })
    : undefined;
  const actions = {
    ...given,
    tap_action: given.tap_action === undefined ? fallback : given.tap_action,
  };
  return mapValues(actions as Record<string, ActionConfig | null>, (action) =>
    withDefaultEntity(action, entry.entity),
  );
}
