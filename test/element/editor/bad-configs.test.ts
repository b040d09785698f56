import fc from 'fast-check';
import { definitions } from '../../../src/cards/index.js';
import { ConfigError } from '../../../src/config/errors.js';
import { mapValues, omit, type Dict } from '../../../src/core/objects.js';
import { expect, home, takeWarnings } from '../../support/index.js';
import { definitionFor, exampleCards, mangled } from '../../support/mangle.js';
import { Bench } from './support.js';

/** What a fault of ours would say, as opposed to a message about the config. */
const CRASH = /Cannot (read|convert|use)|is not a function|is not iterable|call stack/;
const RUNS = 8;

/** Opens every tab, and the sections in it, and finds nothing emitted and nothing crashed. */
async function lookAround(bench: Bench): Promise<void> {
  const visit = async (tab: HTMLElement): Promise<void> => {
    tab.click();
    await bench.editor.updateComplete;
    for (let depth = 0; depth < 3; depth++) {
      // Closed sections that hold something say so in small print.
      const closed = bench
        .all('.toggle[aria-expanded=false]')
        .filter((each) => each.querySelector('small'));
      for (const toggle of closed.slice(0, 8)) toggle.click();
      await bench.editor.updateComplete;
    }
    expect(
      bench
        .all('.error')
        .map((each) => each.textContent)
        .join(),
    ).not.to.match(CRASH);
  };
  for (const tab of bench.all('.main-tabs button')) await visit(tab);
  await bench.press('Tools');
  for (const tab of bench.all('.tool-tabs button')) await visit(tab);
  expect(bench.emitted).to.be.empty;
}

describe('every editor', () => {
  let examples: Dict[];
  before(async () => (examples = await exampleCards()));
  afterEach(takeWarnings);

  for (const definition of definitions) {
    const { tag } = definition;
    const configs = (): Dict[] => {
      const card = customElements.get(tag) as { getStubConfig?(hass: unknown): Dict };
      const stub = { type: `custom:${tag}`, ...card.getStubConfig?.(home.hass) };
      return [stub, ...examples.filter((each) => definitionFor(each) === definition)];
    };

    it(`${tag} has a control for every option`, async () => {
      const bench = await Bench.open(`${tag}-editor`, { type: `custom:${tag}` });
      const shown = new Set<string | undefined>();
      for (const tab of bench.all('.main-tabs button')) {
        tab.click();
        await bench.settle();
        for (const control of bench.all('[data-path]'))
          shown.add(control.dataset.path!.split('.')[0]);
      }
      const offered = Object.entries(definition.schema.entries!).filter(
        ([, field]) => !field.hidden,
      );
      expect([...shown]).to.include.members(offered.map(([key]) => key));
    });

    it(`${tag} opens when no option can even be printed`, async () => {
      const unprintable = mapValues(definition.schema.entries!, () => ({ toString: 1 }));
      const config = { ...unprintable, type: `custom:${tag}` };
      const bench = await Bench.open(`${tag}-editor`, config).catch((error: Error) => error);
      if (bench instanceof Error) expect(bench).to.be.instanceOf(ConfigError);
      else expect(bench.all('.form-control > .error')).to.be.empty;
    });

    it(`${tag} shows a mangled config or refuses it clearly, and an edit keeps the rest`, async () => {
      const property = fc.asyncProperty(mangled(configs()), async (config) => {
        const bench = await Bench.open(`${tag}-editor`, config).catch((error: Error) => error);
        if (bench instanceof Error) return void expect(bench).to.be.instanceOf(ConfigError);
        await lookAround(bench);
        await bench.press('Advanced');
        await bench.choose('id', 'A template');
        await bench.type(bench.at('id', 'textarea'), 'edited');
        expect(bench.config!.id).to.equal('edited');
        expect(JSON.stringify(omit(bench.config!, ['id']))).to.equal(
          JSON.stringify(omit(config, ['id'])),
        );
        bench.editor.remove();
      });
      await fc.assert(property, {
        seed: 11,
        numRuns: RUNS,
        endOnFailure: true,
        includeErrorInReport: true,
      });
      expect('polluted' in {}).to.be.false;
    });
  }
});
