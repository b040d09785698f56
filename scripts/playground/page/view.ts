import { isDict, toList, type Dict } from '../../../src/core/objects.js';
import type { CardConfig } from '../../../src/hass/types.js';
import {
  createCardElement,
  createHuiCard,
  type HuiCard,
} from '../../../test/support/frontend/hui-card.js';
import { app } from '../../../test/support/frontend/index.js';
import { createSection, SectionsView } from './sections.js';

const GAP = 8;

let receivers: object[] = [];

function box(style: string, children: Node[]): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText = style;
  element.append(...children);
  return element;
}

function provide<T extends object>(receiver: T): T {
  app.provideHass(receiver);
  receivers.push(receiver);
  return receiver;
}

const cardsOf = (parent: Dict, layout?: string): HuiCard[] =>
  (toList(parent.cards) as CardConfig[]).map((config) =>
    provide(createHuiCard(config, { layout })),
  );

const sectionsOf = (view: Dict) =>
  toList(view.sections)
    .filter(isDict)
    .map((config) => createSection(config, cardsOf(config, 'grid')));

function customView(dashboard: Dict, view: Dict, index: number): HTMLElement {
  return Object.assign(provide(createCardElement(view as CardConfig)), {
    lovelace: { editMode: false, config: dashboard },
    index,
    cards: cardsOf(view),
    sections: sectionsOf(view),
    badges: toList(view.badges).map((badge) =>
      Object.assign(box('', []), { config: isDict(badge) ? badge : { entity: badge } }),
    ),
  });
}

function layOut(dashboard: Dict, view: Dict, index: number): HTMLElement {
  if (String(view.type).startsWith('custom:')) return customView(dashboard, view, index);
  if (view.type === 'panel' || view.panel)
    return box('height: 100%', cardsOf(view, 'panel').slice(0, 1));
  if (view.sections) {
    const element = Object.assign(new SectionsView(), { sections: sectionsOf(view) });
    element.setConfig(view);
    return element;
  }
  const cards = cardsOf(view).map((card) =>
    box('display: flow-root; break-inside: avoid; padding: 4px 0', [card]),
  );
  return box(`columns: 320px; column-gap: ${GAP}px; padding: ${GAP}px`, cards);
}

/** Lays one view out roughly as HA would. */
export function showView(dashboard: Dict, view: unknown, index: number): void {
  for (const receiver of receivers) app.stopProviding(receiver);
  receivers = [];
  app.view.style.cssText = 'height: 100%; display: grid; grid-template: 100% / 100%';
  app.view.replaceChildren(...(isDict(view) ? [layOut(dashboard, view, index)] : []));
}
