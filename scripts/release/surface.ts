// Asks a running companion and a loaded bundle what they offer.
import type { Page } from 'playwright-core';
import type { Dict, Home, Message } from '../ha/home.js';
import { describeSelector, type Options, type SelectorField } from './options.js';

export async function setUpCompanion(home: Home): Promise<void> {
  const flows = '/api/config/config_entries/flow';
  const form = (await (await home.rest('POST', flows, { handler: 'lcards' })).json()) as Dict;
  await home.rest('POST', `${flows}/${String(form.flow_id)}`, {});
}

/** The reply to a websocket command. A subscription is ended at once, and replies `null`. */
export async function replyTo(home: Home, message: Message): Promise<unknown> {
  if (!message.type.endsWith('/subscribe')) return home.ws(message);
  const stop = await (await home.connection()).subscribeMessage(() => undefined, { ...message });
  await stop();
  return null;
}

type Grouped = Record<string, SelectorField & { fields?: Grouped; input?: Grouped }>;

/** Sections only arrange a form: a field keeps its name whichever one it is in. */
const ungrouped = (fields: Grouped): [string, SelectorField][] =>
  Object.entries(fields).flatMap(([name, field]): [string, SelectorField][] => {
    const inner = field.fields ?? field.input;
    return inner ? ungrouped(inner) : [[name, field]];
  });

/** The fields of each action, and the inputs of the blueprint. */
export async function companionOptions(home: Home): Promise<Options> {
  const options: Options = {};
  const add = (owner: string, fields: [string, SelectorField][]): void => {
    options[owner] = { kinds: ['object'] };
    for (const [name, field] of fields) options[`${owner}.${name}`] = describeSelector(field);
  };
  const { lcards } = await home.ws<{ lcards: Record<string, { fields: Grouped }> }>({
    type: 'get_services',
  });
  for (const [name, { fields }] of Object.entries(lcards)) add(`lcards.${name}`, ungrouped(fields));

  const blueprints = await home.ws<Record<string, { metadata: { input: Grouped } }>>({
    type: 'blueprint/list',
    domain: 'automation',
  });
  for (const [path, { metadata }] of Object.entries(blueprints)) {
    if (!path.startsWith('lcards/')) continue;
    const inputs = ungrouped(metadata.input);
    add(
      path,
      inputs.map(([name, input]) => [name, { ...input, required: !('default' in input) }]),
    );
  }
  return options;
}

// As text, because the page lacks the helpers that tsx adds to a function.
const DESCRIBE_PAGE = `async (bundleUrl) => {
  const types = {};
  const describe = (path, value) => {
    // A getter's null says only that there is no value yet.
    types[path] = value === null ? 'string' : typeof value;
    if (value && typeof value === 'object')
      for (const key of Object.keys(value)) describe(path + '.' + key, value[key]);
  };
  describe('window.lcards', window.lcards);
  for (const [name, value] of Object.entries(await import(bundleUrl)))
    describe('export ' + name, value);
  for (const list of ['customCards', 'customCardFeatures'])
    for (const { type } of window[list]) types[list + ' ' + type] = 'listed';
  return types;
}`;

/** The type of everything in `window.lcards` and the module's exports, and the pickers' entries. */
export const pageNames = (page: Page, home: Home): Promise<Record<string, string>> =>
  page.evaluate(`(${DESCRIBE_PAGE})(${JSON.stringify(home.bundleUrl)})`);
