import type { Shape } from '../../../config/schema.js';
import { composedName } from '../../../hass/composed-name.js';
import { displayStatus } from '../../../hass/display.js';
import { isStateless, isTimer } from '../../../hass/domains/index.js';
import { entityName } from '../../../hass/entity.js';
import type { Reads } from '../../../hass/reads.js';
import type { HassEntity } from '../../../hass/types.js';
import { t } from '../../../i18n/index.js';
import { displayToken } from '../../../templates/tokens.js';
import type { Declarations } from '../../../theme/css.js';
import type { shapeFields } from './fields.js';
import type { TextOptions } from './text-fields.js';

export type ShapeConfig = Shape<typeof shapeFields>;

/** A text field that is on show, with the card's text defaults filled in. */
export interface Text extends TextOptions {
  id: string;
  content: string;
  /** The styles that place it, where the card does not leave that to the rows. */
  place?: Declarations;
}

/** In capitals, mW would read as MW. */
const KEEPS_CASE = { text_transform: 'none' } as const;
const mayHaveUnit = (state: string, entity: HassEntity | undefined): boolean =>
  /^[-−]?\d/.test(state) && !(entity && isTimer(entity));
const ENTITY_FIELDS = ['default', 'name', 'state'];

/**
 * The texts of a card. The entity's name and state give way to the user's own: a label replaces
 * the name, and any further field the state, which only some presets show by default.
 * `valueText` stands in for the state.
 */
export function textsOf(
  config: ShapeConfig,
  entity: HassEntity | undefined,
  reads: Reads,
  offersState = false,
  valueText?: string,
): Text[] {
  const fields: Record<string, TextOptions> = config.text ?? {};
  const entityId = config.entity;
  const given = Object.keys(fields).filter(
    (id) => !ENTITY_FIELDS.includes(id) && fields[id]?.content !== undefined,
  );
  const texts: Text[] = [];

  for (const id of new Set(['state', 'name', ...Object.keys(fields)])) {
    const field = fields[id];
    let { content, show = fields.default?.show } = field ?? {};
    if (id === 'name') {
      if (entity && Array.isArray(config.name))
        content ??= composedName(reads, entity, config.name);
      show ??= config.show_name ?? (content !== undefined || !given.includes('label'));
      if (show && entityId) content ??= entity ? entityName(entity) : entityId;
    } else if (id === 'state' && entityId) {
      // A scene's state is only the time of its last use.
      const isWorthShowing =
        !entity || (!isStateless(entityId) && given.every((each) => each === 'label'));
      show ??= config.show_state ?? (content !== undefined || (offersState && isWorthShowing));
      const format = field?.display_format ?? fields.default?.display_format;
      if (show)
        content ??=
          valueText ?? (entity ? stateText(entity, format, reads) : t('cards.entity.not_found'));
    }
    if (id !== 'default' && show !== false && content)
      texts.push({
        ...(id === 'state' && mayHaveUnit(content, entity) && KEEPS_CASE),
        ...fields.default,
        ...field,
        id,
        content,
      });
  }
  return texts;
}

const stateText = (entity: HassEntity, format: string | undefined, reads: Reads): string =>
  displayToken({ value: entity.state, display: () => displayStatus(reads, entity) }, format);
