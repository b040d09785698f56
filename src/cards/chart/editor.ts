import { html } from 'lit';
import type { Field } from '../../config/field.js';
import { getPath, isDict, omit, toList, type Dict } from '../../core/objects.js';
import { listInput } from '../../editor/fields/collection.js';
import { drawField } from '../../editor/fields/field.js';
import type { Caption, FormContext } from '../../editor/form/context.js';
import { childSlot, type Slot } from '../../editor/form/slot.js';
import { selectorInput } from '../../editor/form/widgets.js';
import { t } from '../../i18n/index.js';
import { cardEditor, changeField, customRow, field } from '../shared/card-editor.js';
import { ACTION_ROWS } from '../shared/shape/editor.js';
import { chartDefinition } from './definition.js';
import { spanInWords } from './format.js';

const SPANS = ['1h', '24h', '7d', '30d', '1y'];

function entityOf(source: unknown): string | undefined {
  const id = isDict(source) ? source.entity : source;
  return typeof id === 'string' && /^\w+\.\w+$/.test(id) ? id : undefined;
}

const sourcesOf = (config: Dict): unknown[] =>
  toList(config.sources ?? config.source ?? config.data_source ?? config.entity);

/** The config with these entities as its series. Their options, and all other series, stay. */
export function withEntities(config: Dict, ids: string[]): Dict {
  const before = sourcesOf(config);
  const unused = before.filter(entityOf);
  const isReplacement = unused.length === ids.length;
  const kept = ids.map((id, position) => {
    const at = unused.findIndex((source) => entityOf(source) === id);
    if (at >= 0) return unused.splice(at, 1)[0];
    const replaced = before.filter(entityOf)[position];
    return isReplacement && isDict(replaced) ? { ...replaced, entity: id } : id;
  });
  const sources = [
    ...before.flatMap((source) => (entityOf(source) ? kept.splice(0, 1) : [source])),
    ...kept,
  ];
  // Beside a list of series, `entity` is what the card's actions and templates use.
  const hadList = (config.sources ?? config.source ?? config.data_source) != null;
  const rest = omit(config, ['sources', 'source', 'data_source', ...(hadList ? [] : ['entity'])]);
  if (!hadList && sources.length === 1) return { ...rest, entity: sources[0] };
  return sources.length ? { ...rest, sources } : rest;
}

function entitiesInput(context: FormContext): unknown {
  const config = (): Dict => context.root.get() as Dict;
  return selectorInput(
    context,
    { entity: { multiple: true } },
    { label: t('chart.editor.entities') },
    sourcesOf(config()).flatMap((source) => entityOf(source) ?? []),
    (ids) => context.root.set(withEntities(config(), toList(ids as string[]))),
  );
}

/** The series as maps of options, however the config names them. */
export const sourcesInFull = (config: Dict): unknown[] =>
  sourcesOf(config).map((source) =>
    typeof source === 'string' && entityOf(source)
      ? { entity: source, ...(!!config.attribute && { attribute: config.attribute }) }
      : source,
  );

export function withSources(config: Dict, sources: unknown): Dict {
  const rest = omit(config, ['sources', 'source', 'data_source']);
  const hadList = (config.sources ?? config.source ?? config.data_source) != null;
  // A lone `entity` moves into the list. It also stays if a template or an action may use it.
  const others = omit(rest, ['entity']);
  const kept = hadList || (sources && JSON.stringify(others).includes('entity')) ? rest : others;
  return sources ? { ...kept, sources } : kept;
}

function sourcesInput(context: FormContext, slot: Slot, caption: Caption): unknown {
  const config = (): Dict => context.root.get() as Dict;
  const list: Slot = {
    ...slot,
    get: () => sourcesInFull(config()),
    set: (sources) => context.root.set(withSources(config(), sources)),
  };
  return listInput(context, list, slot.field as Field, caption, drawField);
}

/** A new series opens as a map, which has an entity picker. */
const withMapsFirst = (schema: Field): Field =>
  changeField(schema, 'sources.*', (source) => ({
    ...source,
    variants: [...(source.variants ?? [])].reverse(),
  }));

/** The usual periods, one click each. Any other is typed under Options. */
function periodInput(context: FormContext): unknown {
  const slot = childSlot(context.root, 'graph_span');
  const hours = getPath(context.root.get(), ['history_hours']);
  const chosen = slot.get() ?? (hours ? undefined : '24h');
  const option = (span: string): unknown => html`
    <label class="picture">
      <input
        type="radio"
        name="graph_span"
        .checked=${span === chosen}
        ?disabled=${context.disabled}
        @change=${() => slot.set(span)}
      />
      <span>${spanInWords(span)}</span>
    </label>
  `;
  const label = t('chart.editor.period');
  return html`
    <p class="label">${label}</p>
    <div class="pictures" style="grid-template-columns:repeat(5,1fr)" role="radiogroup" aria-label=${label}>${SPANS.map(option)}</div>
  `;
}

export const chartEditor = cardEditor(
  chartDefinition,
  () => ({
    tab_config: [customRow(entitiesInput), customRow(periodInput), ['chart_type', 'title']],
    tab_sources: [
      field('sources', {
        input: sourcesInput,
        first: ['entity', 'name', 'color', 'type', 'group_by'],
      }),
    ],
    tab_options: [['graph_span', 'stacked'], 'span', 'yaxis', 'state_bands', 'style.thresholds'],
    tab_style: [
      ['height', 'show_header'],
      field('style', { flat: true, first: ['colors', 'legend'] }),
    ],
    tab_actions: ACTION_ROWS,
  }),
  withMapsFirst,
);
