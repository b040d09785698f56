import type { HomePlan } from '../../../scripts/ha/home-plans.js';
import { generateDashboard, generateView } from '../../../src/console/generate.js';
import { spaceIn } from '../../../src/console/space.js';

const TABLET = spaceIn({ width: 1280, height: 744 });

const FEATURES = { cover: 7, climate: 1, media_player: 16389 };

/** The states and registries that HA has for a plan. */
export function homeOf({ floors, rooms, people }: HomePlan) {
  const home = { states: {}, entities: {}, devices: {}, areas: {}, floors: {} };
  floors.forEach((name, level) => (home.floors[name] = { floor_id: name, name, level }));
  rooms.forEach(({ name, floor = null, icon, entities }, at) => {
    home.areas[`a${at}`] = { area_id: `a${at}`, name, icon, floor_id: floor, labels: [] };
    for (const { id, name: friendly_name, values, diagnostic } of entities) {
      const attributes = {
        ...values,
        friendly_name,
        unit_of_measurement: values.native_unit_of_measurement,
        supported_features: FEATURES[id.split('.')[0]],
      };
      const entry = { area_id: `a${at}`, ...(diagnostic && { entity_category: 'diagnostic' }) };
      add(
        home,
        id,
        String(values.native_value ?? (values.is_on ? 'on' : 'off')),
        attributes,
        entry,
      );
    }
  });
  Object.entries(people).forEach(([name, state], at) =>
    add(home, `person.p${at}`, state, { friendly_name: name }),
  );
  return home;
}

export function add(home, id: string, state: string, attributes = {}, entry = {}): void {
  home.states = { ...home.states, [id]: { entity_id: id, state, attributes } };
  home.entities = { ...home.entities, [id]: { entity_id: id, labels: [], ...entry } };
}

/** The dashboard with every view built, as "Take control" stores it. */
export function expanded(home, options = {}, space = TABLET, isWanted = (_view) => true) {
  const dashboard = generateDashboard({ type: 'custom:lcards', ...options }, home);
  const views = dashboard.views
    .filter(isWanted)
    .map(({ strategy, ...view }) => ({ ...view, ...generateView(strategy, home, space) }));
  return JSON.parse(JSON.stringify({ ...dashboard, views }));
}

export const cardsOf = (view) => view.sections.flatMap((section) => section.cards);
export const viewOf = (dashboard, path: string) =>
  dashboard.views.find((view) => view.path === path);
