import type { HomePlan } from './home-plans.js';
import type { Home } from './home.js';

/**
 * Gives a running HA the floors, rooms, entities and people of a plan, in place of those of the
 * plan before. `HOME_PLANS.demo` has none, so it undoes this.
 */
export async function furnish(home: Home, { floors, rooms, people }: HomePlan): Promise<void> {
  const states = await home.ws<{ entity_id: string }[]>({ type: 'get_states' });
  for (const { entity_id: id } of states)
    if (id.startsWith('person.crew_')) await home.removeState(id);
  for (const [at, [name, state]] of Object.entries(people).entries()) {
    await home.setState(`person.crew_${at + 1}`, state, { friendly_name: name });
  }
  await home.call('test_home.furnish', { floors, rooms });
}
