import { readFileSync } from 'node:fs';
import { load as parseYaml } from 'js-yaml';
import type { Dict } from '../ha/home.js';
import { OUR_CARDS } from './groups.js';
import { load, type Rig, type Subject } from './measure.js';
import { cardsOf, grid, table } from './work.js';

export const PEER = 'peer.js';

/**
 * Someone else's bundle on the same dashboards, as far as it has their cards.
 * `cardFile` holds the YAML of a card of its own, with `$entity` where the entity goes.
 */
export async function peerSubjects(rig: Rig, cardFile?: string): Promise<Subject[]> {
  const candidates = [
    ...OUR_CARDS,
    { name: 'flex table', card: table('sensor.load_*', 'custom:flex-table-card') },
  ];
  if (cardFile) {
    const yaml = readFileSync(cardFile, 'utf8');
    const cards = cardsOf((entity) => parseYaml(yaml.replaceAll('$entity', entity)) as Dict, 200);
    candidates.push({ name: 'cards', card: grid(cards) });
  }

  const { meter } = await load(rig, { name: 'peer', card: grid([]), resource: PEER });
  const subjects: Subject[] = [];
  for (const { name, card } of candidates) {
    const tags = [...JSON.stringify(card).matchAll(/"type":"custom:([^"]+)"/g)].map(([, tag]) =>
      String(tag),
    );
    const hasAll = await meter.page.evaluate(
      (all) => all.every((tag) => customElements.get(tag)),
      tags,
    );
    if (hasAll) subjects.push({ name: `peer: ${name}`, card, resource: PEER });
  }
  await meter.close();
  if (!subjects.length)
    throw new Error('That bundle has none of these cards. Describe one of its own with --card.');
  return subjects;
}
