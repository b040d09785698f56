import type { CardDefinition } from '../../base/definition.js';
import type { CardOptions } from '../../editor/option-keys.js';
import { t, type MessageKey } from '../../i18n/index.js';
import { viewLayoutField } from './layout-options.js';
import type { Field } from '../../config/field.js';
import { length, record } from '../../config/schema.js';
import { lazy } from '../../core/memo.js';
import { mapValues, omit, type Dict } from '../../core/objects.js';
import type { HomeAssistant } from '../../hass/types.js';
import { LCARdSBaseEditor, type EditorTab } from '../../editor/base-editor.js';
import { drawField } from '../../editor/fields/field.js';
import { drawOptions } from '../../editor/fields/map.js';
import type { Caption, FormContext } from '../../editor/form/context.js';
import { childrenOf, expandItem } from '../../editor/form/draw-form.js';
import type { FieldControl, FormItem } from '../../editor/form/types.js';

type TabName<Key = MessageKey> = Key extends `editor.tab_${infer Name}` ? `tab_${Name}` : never;

/** The rows of each tab. A tab's title is the message `editor.tab_…`. */
export type CardTabs = { [Tab in TabName]?: FormItem[] };

type Describe = (config: Dict, hass: HomeAssistant) => CardTabs;

/** A control from the schema, where a bare path is not enough. */
export const field = (
  configValue: string,
  options: Partial<FieldControl> & Pick<Caption, 'input' | 'names'>,
): FormItem => ({ type: 'Field', configValue, ...options });

/** A part of a tab that is no option, such as a row of buttons. */
export const customRow = (draw: (context: FormContext) => unknown): FormItem => ({
  type: 'Custom',
  render: (editor) => draw((editor as CardEditor).drawingContext()),
});

/** `root` with the field at `path` changed. `*` stands for the members of a list or named map. */
export function changeField(root: Field, path: string, change: (field: Field) => Field): Field {
  if (!path) return change(root);
  const { variants, item, rest, entries } = root;
  if (variants)
    return { ...root, variants: variants.map((each) => changeField(each, path, change)) };
  const [key, ...deeper] = path.split('.');
  const inside = (child: Field): Field => changeField(child, deeper.join('.'), change);
  if (key === '*') return { ...root, item: item && inside(item), rest: rest && inside(rest) };
  const changed =
    entries && mapValues(entries, (child, name) => (name === key ? inside(child) : child));
  return { ...root, entries: changed };
}

/** For an option that takes anything, but is mostly one word, such as a duration. */
export const asSingleValue = ({ doc }: Field): Field => length({ doc });

export const withDefault = (schema: Field, path: string, value: string): Field =>
  changeField(schema, path, (option) => ({ ...option, default: value }));

/** Controls for what every card's schema leaves free in form. */
function withSharedForms(schema: Field): Field {
  // Patches get this card's controls. Keys for another kind of target are shown as YAML.
  const patchable = omit(schema.entries ?? {}, ['id', 'tags', 'rules', 'template']);
  const entries = mapValues(patchable, (each) => ({ ...each, required: false }));
  const changes: Record<string, (field: Field) => Field> = {
    'rules.*.patches': ({ doc }) => ({ ...schema, doc, entries }),
    'rules.*.conditions.*.for': asSingleValue,
    template: asSingleValue,
    variables: ({ doc }) => record(length(), { doc }),
    view_layout: () => viewLayoutField,
  };
  return Object.entries(changes).reduce(
    (form, [path, change]) => changeField(form, path, change),
    schema,
  );
}

const pathOf = (item: FormItem): string => (expandItem(item) as FieldControl).configValue;
const pathsIn = (items: FormItem[]): string[] =>
  items.flatMap((item) => {
    const children = childrenOf(expandItem(item));
    return children.length ? pathsIn(children) : [pathOf(item)];
  });

/** Options that are set in HA's own tabs, or not at all. */
const SET_BY_HA = ['type', 'grid_options', 'layout_options', 'visibility'];

export abstract class CardEditor extends LCARdSBaseEditor {
  /** Options that a parent card decides, when this is its sub-editor. */
  leftOut: readonly string[] = [];

  protected abstract describeTabs: Describe;

  drawingContext(): FormContext {
    return this.formContext(this.hass as HomeAssistant);
  }

  protected override _getTabDefinitions(): EditorTab[] {
    const isWanted = (row: FormItem): boolean =>
      pathsIn([row]).some((path) => !this.leftOut.includes(path));
    const described = Object.entries(
      this.describeTabs(this._config ?? {}, this.hass as HomeAssistant),
    )
      .map(([tab, rows]) => ({ label: t(`editor.${tab as TabName}`), rows: rows.filter(isWanted) }))
      .filter(({ rows }) => rows.length);
    const advanced = (): unknown => {
      const shown = [
        ...SET_BY_HA,
        ...this.leftOut,
        ...pathsIn(described.flatMap(({ rows }) => rows)),
      ];
      const context = this.drawingContext();
      return drawOptions(
        context,
        context.root,
        this.formSchema(),
        drawField,
        (key) => !shown.includes(key),
      );
    };
    return [
      ...described.map(({ label, rows }) => ({ label, content: () => this.generateForm(rows) })),
      { label: t('editor.tab_advanced'), content: advanced },
      ...this._getUtilityTabs(),
    ];
  }
}

export interface CardEditorClass extends CustomElementConstructor {
  /** The options that the editor shows, as `listOptionWords` takes them. */
  cardOptions(): CardOptions;
}

/**
 * A card's editor, from the rows of its tabs. Every option that they leave out goes in a last
 * tab. `adapt` may change the schema that controls are made from, but not what is accepted.
 */
export function cardEditor(
  definition: CardDefinition,
  describe: Describe,
  adapt = (schema: Field): Field => schema,
): CardEditorClass {
  const schema = lazy(() => withSharedForms(adapt(definition.schema)));
  return class extends CardEditor {
    static cardOptions(): CardOptions {
      return { kind: definition.kind, schema: schema() };
    }

    protected describeTabs = describe;
    protected override cardDefinition = (): CardDefinition => definition;
    protected override formSchema = schema;
  };
}
