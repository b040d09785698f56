import { expect, home } from '../../support/index.js';

const generate = (config: object) =>
  customElements
    .get('ll-strategy-dashboard-lcards')
    .generate(
      { type: 'custom:lcards' },
      { ...home.hass, config: { ...home.hass.config, ...config } },
    );

describe('the console', () => {
  it('waits while HA starts, and in recovery mode', async () => {
    const cardsOf = ({ views }) => views.flatMap((view) => view.sections[0].cards);
    expect(cardsOf(await generate({ state: 'NOT_RUNNING' }))).to.eql([{ type: 'starting' }]);
    expect(cardsOf(await generate({ recovery_mode: true }))).to.eql([{ type: 'recovery-mode' }]);
    expect((await generate({ state: 'RUNNING' })).views[0].path).to.equal('bridge');
  });
});
