import { gestureFields, type GestureActions } from '../../config/action-fields.js';
import type { Color } from '../../config/shared-fields.js';
import { withDefaultTap } from '../../hass/domains/index.js';
import type { Reads } from '../../hass/reads.js';
import { withMapOptions } from '../../theme/by-state.js';
import { frameToneOf, resolveColor, type Subject } from '../../theme/color.js';
import { ORIGINAL_COLORS } from '../../theme/tokens.js';
import { bandsOf, type Band } from './geometry.js';
import { HELPERS, type ElbowConfig } from './schema.js';

/** A band with what it shows and does at this moment. */
export interface Segment extends Band {
  entity?: string;
  subject: Subject;
  /** The colour as written, which may have others for hover and press. */
  color?: Color;
  fill: string;
  actions: GestureActions;
  /** Whether it has an entity or actions apart from the card's. */
  isSeparate: boolean;
}

const GESTURES = Object.keys(gestureFields) as (keyof GestureActions)[];

function usualFill({ elbow }: ElbowConfig, subject: Subject): string {
  const isFooter = elbow.type.includes('footer');
  const original = elbow.defaults === 'original' && ORIGINAL_COLORS[isFooter ? 'footer' : 'header'];
  return (
    resolveColor(original || undefined, subject) ??
    frameToneOf(subject, isFooter ? 'bottom' : 'top')
  );
}

export function segmentsOf(config: ElbowConfig, cardSubject: Subject, reads: Reads): Segment[] {
  const bands = bandsOf(config.elbow, (helper) => Number(reads.state(HELPERS[helper])?.state));
  return bands.map((band) => {
    const { options } = band;
    const { entity_id: ownEntity } = options;
    const entity = ownEntity || config.entity;
    const subject = ownEntity
      ? withMapOptions(reads.state(ownEntity) ?? null, config)
      : cardSubject;
    // The fill under `style` colours the shape, as on a button, unless the shape has its own.
    const color =
      options.color ?? config.elbow.colors?.background ?? config.style?.card?.color?.background;
    const actions = Object.fromEntries(GESTURES.map((key) => [key, options[key] ?? config[key]]));
    return {
      ...band,
      entity,
      subject,
      color,
      fill: resolveColor(color, subject) ?? usualFill(config, subject),
      actions: withDefaultTap(
        actions,
        entity,
        (id) => reads.state(id),
        () => reads.get('services'),
      ),
      isSeparate: !!ownEntity || GESTURES.some((key) => options[key]),
    };
  });
}
