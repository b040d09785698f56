import { defaultsField } from '../../base/original-defaults.js';
import { overlaySchema } from '../../cards/alert-overlay/schema.js';
import { frameField } from '../../cards/frame/schema.js';
import { boolean, dict, either, list, object, refine, string } from '../../config/schema.js';
import { rulesField } from '../../rules/fields.js';
import { paletteField } from '../../theme/palettes.js';
import { wallField } from '../../wall/settings.js';

export const settingsFields = {
  palette: paletteField,
  frame: frameField,
  wall: wallField,
  alert_overlay: either([boolean(), overlaySchema], { doc: 'The alert overlay, for every view.' }),
  rules: refine(rulesField, { doc: 'Rules that change cards while their conditions hold.' }),
  templates: dict({ deferred: true, doc: 'Config templates by name.' }),
  import: list(string(), { doc: 'Other dashboards whose config templates this one uses.' }),
  defaults: defaultsField,
};

/** Everything under a dashboard's `lcards:` key. */
export const settingsSchema = object(settingsFields, {
  doc: 'Settings for all LCARdS cards of this dashboard.',
});
