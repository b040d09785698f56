import {
  gestureFields,
  type ActionConfig,
  type GestureActions,
} from '../../config/action-fields.js';
import { merge } from '../../config/merge.js';
import { getPath, isDict, mapValues, omit, own, withPath, type Dict } from '../../core/objects.js';
import { asksFirst, namesAction } from '../../hass/actions.js';
import { isSelectAction, offeredOptions, selectActionOf } from '../../hass/domains/index.js';
import type { CardConfig, HassEntity } from '../../hass/types.js';
import { TONES } from '../../theme/tokens.js';
import { normalizeShape } from '../shared/shape/normalize.js';
import { buttonSchema } from '../button/schema.js';
import { SET_BY_MENU, type OptionConfig, type SelectMenuConfig } from './schema.js';

/** The button options that the menu sets itself, and so ignores in `button_template`. */
export const MANAGED = ['type', ...SET_BY_MENU, ...Object.keys(gestureFields)];
/** More buttons than this would only freeze the screen. */
export const MAX_OPTIONS = 500;

/** YAML reads a bare `On` or `No` as a boolean, which then has to find its option again. */
function asYamlReads(value: string): string {
  const word = value.toLowerCase();
  if (['on', 'yes', 'true'].includes(word)) return 'true';
  return ['off', 'no', 'false'].includes(word) ? 'false' : value;
}

export function optionsOf(
  { options, entity: entityId }: SelectMenuConfig,
  entity: HassEntity | undefined,
): OptionConfig[] {
  const offered = offeredOptions(entity);
  if (Array.isArray(options)) {
    const offeredAs = (value: string): string =>
      offered.includes(value)
        ? value
        : (offered.find((each) => asYamlReads(each) === asYamlReads(value)) ?? value);
    return options.map((option) => ({ ...option, value: offeredAs(option.value) }));
  }
  const values = entityId ? offered : Object.keys(options ?? {});
  return values.map((value) => ({
    ...(own(options, value) ?? own(options, asYamlReads(value))),
    value,
  }));
}

const SELECTION_COLORS = [
  ['style', 'card', 'color', 'background'],
  ['style', 'border', 'color'],
];

/** A colour map's `default` is for the options that are not selected. */
const withVisibleSelection = (button: Dict): Dict =>
  SELECTION_COLORS.reduce((config, path) => {
    const colors = getPath(config, path);
    return isDict(colors)
      ? (withPath(config, path, { active: TONES.active, ...colors }) as Dict)
      : config;
  }, button);

/** The label and the icon go in as tokens, so that an option's text is never run as a template. */
export function buttonConfigOf(config: SelectMenuConfig, option: OptionConfig): CardConfig {
  const { entity, preset = 'lozenge', variables, data_sources } = config;
  const layers: Dict[] = [
    { show_name: false, show_state: false, has_short_label: true, variables, data_sources },
    omit((config.button_template ?? {}) as Dict, MANAGED),
    normalizeShape({ style: config.style }),
    normalizeShape({ style: option.style }),
    {
      entity,
      preset,
      show_icon: true,
      icon: option.icon ? '{option.icon}' : '',
      text: { label: { content: '{option.label}' } },
    },
  ];
  const merged = layers.reduce((below, layer) => merge(below, layer, buttonSchema));
  return { ...withVisibleSelection(merged), type: 'custom:lcards-button' };
}

const isSelectCall = (action: ActionConfig | undefined): boolean =>
  isSelectAction(action?.perform_action ?? action?.service ?? '');

/** A call to select an option needs to name neither the option nor the entity. */
function withOptionAndTarget(
  action: ActionConfig | undefined,
  entityId: string | undefined,
): ActionConfig | undefined {
  if (!action || !isSelectCall(action)) return action;
  const data = { option: '{option.value}', ...action.service_data, ...action.data };
  return {
    ...action,
    data,
    target: action.target ?? ('entity_id' in data ? undefined : { entity_id: entityId }),
  };
}

/** The option's own actions, else the menu's, else the template's, else a tap that selects it. */
export function optionActions(
  config: SelectMenuConfig,
  option: OptionConfig,
  isSelectable: boolean,
): GestureActions {
  const { entity, button_template: template } = config;
  const actions: GestureActions = mapValues(gestureFields, (_, name) => {
    const key = name as keyof GestureActions;
    return option[key] ?? config[key] ?? template?.[key];
  });
  if (entity && isSelectable && !namesAction(actions.tap_action)) {
    actions.tap_action = {
      action: 'perform-action',
      perform_action: selectActionOf(entity),
      ...actions.tap_action,
    };
  }
  return mapValues(actions as Record<string, ActionConfig | undefined>, (action) =>
    withOptionAndTarget(action, entity),
  );
}

/** Whether this action is sure to ask the menu's entity for the option that was tapped. */
export const selectsOption = (
  action: ActionConfig | undefined,
  entityId: string | undefined,
): boolean =>
  isSelectCall(action) &&
  !asksFirst(action) &&
  action?.data?.option === '{option.value}' &&
  String(action.target?.entity_id ?? action.data.entity_id) === entityId;
