import { anything } from '../../config/schema.js';

/** The keys of a view that HA itself reads. */
export const HA_VIEW_KEYS = [
  'title',
  'path',
  'icon',
  'show_icon_and_title',
  'theme',
  'background',
  'visible',
  'subview',
  'back_path',
  'panel',
  'badges',
  'cards',
  'sections',
  'header',
  'footer',
  'max_columns',
  'dense_section_placement',
  'top_margin',
];

/** Those keys as fields that are accepted, and left to HA. */
export const haViewFields = Object.fromEntries(
  HA_VIEW_KEYS.map((key) => [key, anything({ hidden: true, deferred: true })]),
);
