import type { Dict } from '../../../../scripts/ha/home.js';
import { definitions } from '../../../../src/cards/index.js';
import type { Screen } from '../../support/index.js';
import { gallery, named, type FitCase } from '../case.js';

/** The config that HA's picker starts a card with. The order of HA's states varies by start. */
const stubOf = ({ page }: Screen, tag: string): Promise<Dict> =>
  page.evaluate(`(async (hass) => {
    const ids = Object.keys(hass.states).sort();
    const states = Object.fromEntries(ids.map((id) => [id, hass.states[id]]));
    const stub = await customElements.get('${tag}').getStubConfig?.({ ...hass, states }, [], ids);
    return { type: 'custom:${tag}', ...stub };
  })(document.querySelector('home-assistant').hass)`);

async function stubsIn(screen: Screen, list: string): Promise<Dict[]> {
  const tags = await screen.page.evaluate<string[]>(`${list}.map(({ type }) => type)`);
  return Promise.all(tags.map((tag) => stubOf(screen, tag)));
}

const stubs: FitCase = {
  name: 'stubs',
  async dashboard(screen) {
    const features = await stubsIn(screen, 'customCardFeatures');
    const tile = { type: 'tile', entity: 'light.bed_light', features };
    return gallery([...(await stubsIn(screen, 'customCards')), tile]);
  },
};

const presets = definitions.flatMap(({ tag, kind, schema }): FitCase[] => {
  const names = schema.entries?.preset?.choices;
  if (!names) return [];
  const dashboard = async (screen: Screen): Promise<Dict> => {
    const stub = await stubOf(screen, tag);
    return gallery(names.map((preset) => named(preset, { ...stub, preset })));
  };
  return [{ name: `${kind} presets`, isBrief: true, dashboard }];
});

export const cases = [stubs, ...presets];
