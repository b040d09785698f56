import { answer, expect, findAll, home, mount, settle, textOf } from '../../support/index.js';
import { pointer, tap } from '../../support/input.js';

const entity_id = 'light.ceiling_lights';
const row = (...entries) => mount({ type: 'custom:lcards-feature', entity: entity_id, entries });
const dim = { service: 'light.turn_on', data: { brightness_pct: 5 } };

describe('a tile feature', () => {
  const asking = { tap_action: { confirmation: true } };
  for (const [where, entry] of Object.entries({
    'beside a service': { ...dim, confirmation: true },
    'in a tap_action beside a service': { ...dim, ...asking },
    'beside a templated action': {
      confirmation: true,
      tap_action: `[[[ return ${JSON.stringify(dim, null, 1)} ]]]`,
    },
    'on a selector whose option has the service': {
      type: 'selector',
      ...asking,
      options: [{ option: 'a', ...dim }],
    },
    'on a slider with no action': { type: 'slider', ...asking },
  })) {
    it(`asks a question written ${where}`, async () => {
      const [control] = findAll(await row(entry), '.key, .track');
      const { x, width } = control.getBoundingClientRect();
      for (const isYes of [false, true]) {
        for (const type of ['down', 'up']) pointer(control, type, { clientX: x + width * 0.05 });
        await settle();
        expect(home.calls).to.eql([]);
        await answer(isYes);
      }
      await settle();
      expect(home.calls).to.eql([{ action: dim.service, data: { entity_id, ...dim.data } }]);
    });
  }

  it("gives every gesture the entity and VALUE, and an option's data to its selector's service", async () => {
    const card = await row({
      type: 'selector',
      service: 'light.turn_on',
      press_action: { perform_action: 'light.turn_on', data: { effect: 'VALUE' } },
      options: [{ option: 'low', data: dim.data }],
    });
    await tap(findAll(card, '.key')[0]);
    expect(home.calls.map(({ data }) => data)).to.eql([
      { entity_id, effect: 'low' },
      { entity_id, ...dim.data },
    ]);
  });

  it('leaves a missing reading blank', async () => {
    const label = "{{ state_attr(entity, 'nothing') }}";
    expect(textOf(await row({ label, unit_of_measurement: 'K' }, { label: 'None' }))).to.equal(
      'None',
    );
  });
});
