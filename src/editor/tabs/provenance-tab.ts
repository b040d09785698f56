import { html, nothing } from 'lit';
import type { Inspection } from '../../base/inspect.js';
import type { Origin } from '../../config/provenance.js';
import { formatPath } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import type { FormContext } from '../form/context.js';
import { hint, searchInput } from '../form/widgets.js';
import { MAX_ENTRIES, printed } from './parts.js';

/** Which layer set each value. `edits` names the control that last changed each top-level key. */
export function provenanceTab(
  context: FormContext,
  { origins }: Inspection,
  edits: ReadonlyMap<unknown, string>,
): unknown {
  const [search, matches] = searchInput(context, 'origins', t('editor.search'));
  const cells = ({ path, value, layer, name }: Origin): string[] => {
    const source = layer === 'card' ? edits.get(path[0]) : name;
    const layerName = t(`editor.layer_${layer}`);
    const setBy = source ? t('editor.layer_named', { layer: layerName, name: source }) : layerName;
    return [formatPath(path), printed(value), setBy];
  };
  const rows = origins.map(cells).filter((row) => matches(row.join(' ')));
  const row = ([path, value, layer]: string[]): unknown => html`
    <tr>
      <th scope="row"><code>${path?.split(/(?=\.)/).map((key) => html`<wbr />${key}`)}</code></th>
      <td>${value}</td>
      <td>${layer}</td>
    </tr>
  `;
  const left = rows.length - MAX_ENTRIES;
  return html`
    ${search}
    <table>
      <thead>
        <tr>
          <th width="42%">${t('editor.option')}</th>
          <th>${t('editor.value')}</th>
          <th width="25%">${t('editor.set_by')}</th>
        </tr>
      </thead>
      <tbody>${rows.slice(0, MAX_ENTRIES).map(row)}</tbody>
    </table>
    ${left > 0 ? hint(t('editor.narrow_search', { count: left })) : nothing}
  `;
}
