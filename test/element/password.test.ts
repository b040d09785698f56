import { expect, home, mount, textOf } from '../support/index.js';

const entity = 'input_text.code';
const tools = [{ type: 'state', entity_index: 0 }];
const CARDS = {
  button: { entity, text: { state: { show: true }, label: '{entity.state}' } },
  toolset: { entities: [{ entity, decimals: 0 }], layout: { toolsets: [{ tools }] } },
  'flex-table': { entities: { include: entity }, columns: [{ name: 'Code', data: 'state' }] },
};

describe('a password', () => {
  for (const [name, options] of Object.entries(CARDS)) {
    it(`is masked on the ${name}`, async () => {
      home.setState(entity, '471', { mode: 'password' });
      const card = await mount({ type: `custom:lcards-${name}`, ...options });
      expect(textOf(card)).to.contain('••••••••');
      expect(card.shadowRoot!.innerHTML).not.to.match(/\b471\b/);
    });
  }
});
