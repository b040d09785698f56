// The fields that the form's controls are made from, and what is wrong with a draft.
import { overlayEditor } from '../../cards/alert-overlay/editor.js';
import { overlaySchema } from '../../cards/alert-overlay/schema.js';
import { buttonEditor } from '../../cards/button/editor.js';
import { frameField } from '../../cards/frame/schema.js';
import { layoutField } from '../../cards/shared/layout-options.js';
import { expandTemplates } from '../../config/config-templates.js';
import { ConfigError, type Problem } from '../../config/errors.js';
import { childField, type Field } from '../../config/field.js';
import { list, object, record, refine, string } from '../../config/schema.js';
import { lazy } from '../../core/memo.js';
import { getPath, isDict, toList, type Dict, type Path } from '../../core/objects.js';
import { readSetting } from '../../hass/read-setting.js';
import { readPalette } from '../../look/dashboard-palette.js';
import { consoleSchema } from '../options.js';
import { settingsFields } from './schema.js';

export const draftSchema = lazy((): Field => {
  const { palette, rules, templates } = settingsFields;
  // Patches and templates get a button's controls. Other cards' options are shown as YAML.
  const button = buttonEditor.cardOptions().schema;
  const lcards = object({
    ...settingsFields,
    palette: refine(palette.variants?.find(({ entries }) => entries) as Field, {
      widen: (base: unknown) => ({ base }),
    }),
    alert_overlay: refine(overlayEditor.cardOptions().schema, { widen: () => ({}) }),
    rules: refine(childField(button, 'rules') as Field, { doc: rules.doc }),
    templates: record(button, { doc: templates.doc }),
  });
  const view = object({ type: string(), frame: frameField, layout: layoutField });
  return object({ lcards, strategy: consoleSchema, views: list(view) });
});

/** `library` has the config templates that the dashboard gets from elsewhere. */
export function problemsIn(draft: Dict, library: Dict): Problem[] {
  const own = getPath(draft, ['lcards', 'templates']);
  const templates = { ...library, ...(isDict(own) && own) };
  const under = (where: Path, problems: Problem[]): Problem[] =>
    problems.map(({ path, message }) => ({ path: [...where, ...path], message }));
  const check = (where: Path, field: Field): Problem[] =>
    under(where, readSetting(field, getPath(draft, where)).problems);
  const checkExpanded = (where: Path, field: Field, written: unknown): Problem[] => {
    if (!isDict(written)) return [];
    try {
      const { config } = expandTemplates(written, field, templates);
      return under(where, readSetting(field, config).problems);
    } catch (error) {
      if (error instanceof ConfigError) return under(where, error.problems);
      throw error;
    }
  };
  const {
    palette,
    alert_overlay: overlay,
    rules,
  } = isDict(draft.lcards) ? draft.lcards : ({} as Dict);
  return [
    ...under(['lcards', 'palette'], readPalette(palette).problems),
    ...check(['lcards', 'frame'], frameField),
    ...check(['lcards', 'wall'], settingsFields.wall),
    ...check(['lcards', 'defaults'], settingsFields.defaults),
    ...checkExpanded(['lcards', 'alert_overlay'], overlaySchema, overlay),
    ...checkExpanded(['lcards'], object({ rules: settingsFields.rules }), rules && { rules }),
    ...toList(draft.views).flatMap((_, at) => [
      ...check(['views', at, 'frame'], frameField),
      ...checkExpanded(
        ['views', at, 'layout'],
        layoutField,
        getPath(draft, ['views', at, 'layout']),
      ),
    ]),
  ];
}
