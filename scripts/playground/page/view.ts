import { isDict, toList, type Dict } from '../../../src/core/objects.js';
import type { CardConfig } from '../../../src/hass/types.js';
import {
  createCardElement,
  createHuiCard,
  type HuiCard,
} from '../../../test/support/frontend/hui-card.js';
import { app } from '../../../test/support/frontend/index.js';

const ROW = 56;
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

function section(config: Dict): HTMLElement {
  const span = Number(config.column_span ?? 1);
  const cards = cardsOf(config, 'grid');
  for (const card of cards) {
    const { columns = 12, rows } = card.getGridOptions();
    card.style.gridColumn = columns === 'full' ? '1 / -1' : `span ${Math.min(columns, 12 * span)}`;
    if (typeof rows !== 'number') continue;
    card.style.gridRow = `span ${rows}`;
    card.style.height = `${rows * (ROW + GAP) - GAP}px`;
  }
  const columns = `repeat(${12 * span}, minmax(0, 1fr))`;
  return box(
    `flex: ${span} 1 ${320 * span}px; max-width: ${500 * span}px; display: grid; gap: ${GAP}px; grid-template-columns: ${columns}`,
    cards,
  );
}

function customView(dashboard: Dict, view: Dict, index: number): HTMLElement {
  return Object.assign(provide(createCardElement(view as CardConfig)), {
    lovelace: { editMode: false, config: dashboard },
    index,
    cards: cardsOf(view),
    sections: toList(view.sections)
      .filter(isDict)
      .map((config) => Object.assign(section(config), { config })),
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
    const sections = toList(view.sections).filter(isDict).map(section);
    return box(
      'display: flex; flex-wrap: wrap; gap: 32px; padding: 24px; justify-content: center; align-items: start',
      sections,
    );
  }
  const cards = cardsOf(view).map((card) =>
    box('display: flow-root; break-inside: avoid; padding: 4px 0', [card]),
  );
  return box(`columns: 320px; column-gap: ${GAP}px; padding: ${GAP}px`, cards);
}

/** Lays one view out roughly as HA would. */
export function showView(dashboard: Dict, index: number): void {
  for (const receiver of receivers) app.stopProviding(receiver);
  receivers = [];
  const view = toList(dashboard.views)[index];
  app.view.style.cssText = 'height: 100%; display: grid; grid-template: 100% / 100%';
  app.view.replaceChildren(...(isDict(view) ? [layOut(dashboard, view, index)] : []));
}
