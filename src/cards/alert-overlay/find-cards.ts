import { expandTemplates } from '../../config/config-templates.js';
import { membersOf } from '../../config/field.js';
import { isDict, toList, type Dict } from '../../core/objects.js';
import { overlayDefinition } from './definition.js';

/** An overlay card in a dashboard's stored config. */
export interface FoundCard {
  rawConfig: Dict;
  /** Its own conditions, and those of the sections and cards around it. */
  visibility: unknown[];
}

/** Whether a card, as it is written, asks to cover the whole dashboard. */
export function coversAllViews(card: Dict, templates: Dict): boolean {
  let { all_views: allViews } = card;
  try {
    allViews ??= expandTemplates(card, overlayDefinition.schema, templates).config.all_views;
  } catch {
    // The card reports a config template that is wrong.
  }
  return !!allViews && allViews !== 'false';
}

/** The overlay cards with `all_views`, in the dashboard's order, however deep they are nested. */
export function findAllViewsCards(views: unknown, templates: Dict): FoundCard[] {
  const found: FoundCard[] = [];
  const visit = (value: unknown, around: unknown[]): void => {
    let visibility = around;
    if (isDict(value)) {
      if (value.disabled === true) return;
      const conditions = value.type === 'conditional' ? value.conditions : undefined;
      visibility = [...around, ...toList(value.visibility), ...toList(conditions)];
      if (value.type === `custom:${overlayDefinition.tag}`) {
        if (coversAllViews(value, templates)) found.push({ rawConfig: value, visibility });
        return;
      }
    }
    for (const [key, member] of membersOf(value)) {
      // A card in an action is a pop-up's, and not on the dashboard.
      if (typeof member === 'object' && !String(key).endsWith('_action')) visit(member, visibility);
    }
  };
  visit(views, []);
  return found;
}
