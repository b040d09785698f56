import type { CardDefinition } from '../../base/definition.js';
import { definitions, viewDefinitions } from '../../cards/index.js';
import { didYouMean } from '../../config/suggest.js';
import { HA_CARDS, HA_VIEWS } from './ha-cards.js';

export const typesOf = ({ tag, aliases = [] }: CardDefinition): string[] =>
  [tag, ...aliases].map((name) => `custom:${name}`);

const byType = (all: CardDefinition[]): Map<unknown, CardDefinition> =>
  new Map(all.flatMap((definition) => typesOf(definition).map((type) => [type, definition])));

export const OUR_CARDS = byType(definitions);
export const OUR_VIEWS = byType(viewDefinitions);

export const isViewType = (type: unknown): boolean =>
  OUR_VIEWS.has(type) || HA_VIEWS.includes(type as string);

const KNOWN = {
  card: { ours: definitions, standard: [...HA_CARDS.keys()] },
  view: { ours: viewDefinitions, standard: HA_VIEWS },
};

/** What is wrong with a type that is not one of ours. Other people's `custom:` types pass. */
export function typeProblem(type: string, what: keyof typeof KNOWN): string | undefined {
  const { ours, standard } = KNOWN[what];
  if (standard.includes(type)) return undefined;
  const name = type.replace(/^custom: ?/, '');
  const tags = ours.map(({ tag }) => tag);
  const ourHint = didYouMean(name, tags).replace('"', '"custom:');
  if (name === type) {
    const hint =
      didYouMean(type, standard) || ourHint || ` A custom ${what} needs "custom:" in front.`;
    return `HA has no ${what} of type "${type}".${hint}`;
  }
  // A slip in our prefix counts, but `my-button` is somebody's card however near it comes.
  const isMeantAsOurs = name.startsWith('lcards-') || (ourHint && /^l[acdrs]{3,6}[-_]/i.test(name));
  return isMeantAsOurs ? `This bundle has no ${what} "${type}".${ourHint}` : undefined;
}
