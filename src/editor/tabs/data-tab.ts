import { html } from 'lit';
import type { Inspection } from '../../base/inspect.js';
import { errorMessage } from '../../core/log.js';
import { hasOwn, isDict } from '../../core/objects.js';
import { listDataSources, readDataSource, type DataSources } from '../../data/index.js';
import { Reads } from '../../hass/reads.js';
import { t } from '../../i18n/index.js';
import type { FormContext } from '../form/context.js';
import { hint, notice } from '../form/widgets.js';
import { entry, MAX_ENTRIES, tag } from './parts.js';

/** The card's data sources, then those of other cards, with the token for each value. */
export function dataTab({ hass }: FormContext, inspection: Inspection): unknown {
  const reads = new Reads(hass);
  inspection.reads.push(reads);
  const written = inspection.config?.data_sources;
  const declared = (isDict(written) ? written : {}) as DataSources;
  const running = listDataSources(reads);
  const others = running.filter(({ name }) => !hasOwn(declared, name));
  const all = new Map([
    ...Object.entries(declared),
    ...others.map((each) => [each.name, each.config] as const),
  ]);

  const row = (reference: string): unknown => {
    let text: string;
    try {
      text = readDataSource(reference, declared, reads).text;
    } catch (error) {
      text = errorMessage(error);
    }
    return html`
      <tr>
        <th scope="row"><code>{ds:${reference}}</code></th>
        <td>${text || '—'}</td>
      </tr>
    `;
  };
  const entries = [...all].slice(0, MAX_ENTRIES).map(([name, config]) => {
    const steps = Object.keys(config.processing ?? {}).map((step) => `${name}.${step}`);
    const samples = running.find((each) => each.name === name)?.samples.length;
    const from = [
      config.entity,
      config.attribute,
      samples && t('editor.samples', { count: samples }),
    ];
    return entry(
      name,
      tag(t(hasOwn(declared, name) ? 'editor.this_card' : 'editor.other_card')),
      html`
        ${hint(from.filter(Boolean).join(' · '))}
        <table><tbody>${[name, ...steps].map(row)}</tbody></table>
      `,
    );
  });
  return entries.length ? entries : notice('info', t('editor.no_sources'));
}
