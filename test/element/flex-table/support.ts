import { sendMouse } from '@web/test-runner-commands';
import type { Dict } from '../../../src/core/objects.js';
import { home, mount, nextFrame, settle } from '../../support/index.js';

export const all = <E extends HTMLElement = HTMLElement>(card: Element, selector: string): E[] => [
  ...card.shadowRoot!.querySelectorAll<E>(selector),
];
export const one = <E extends HTMLElement = HTMLElement>(card: Element, selector: string): E =>
  all<E>(card, selector)[0]!;

export const rowsOf = (card: Element): string[] =>
  all<HTMLTableRowElement>(card, '#flextbl > tr').map((row) =>
    [...row.cells].map((cell) => cell.textContent).join('|'),
  );

export const cellAt = (card: Element, row: number, column: number): HTMLElement =>
  all<HTMLTableRowElement>(card, '#flextbl > tr')[row]!.cells[column]!;

/** `sensor.row_0` and so on, each with its number as its state. */
export const addSensors = (count: number): void =>
  home.setStates(
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`sensor.row_${at}`, `${at}`])),
  );

/** Waits for the table to have been laid out and measured. */
export async function laidOut(): Promise<void> {
  for (let frame = 0; frame < 3; frame++) await nextFrame();
  await settle();
}

export async function mountTable(config: Dict) {
  const card = await mount({
    type: 'custom:lcards-flex-table',
    entities: 'sensor.row_*',
    columns: [{ data: 'object_id' }, { data: 'state' }],
    ...config,
  });
  await laidOut();
  return card;
}

export async function click(element: Element): Promise<void> {
  const { x, y, width, height } = element.getBoundingClientRect();
  const position: [number, number] = [Math.round(x + width / 2), Math.round(y + height / 2)];
  await sendMouse({ type: 'click', position });
  await settle();
}

/** Returns a function that gives what has changed in the card since. */
export function watchMutations(card: Element): () => MutationRecord[] {
  const records: MutationRecord[] = [];
  const observer = new MutationObserver((more) => records.push(...more));
  const everything = { subtree: true, childList: true, attributes: true, characterData: true };
  observer.observe(card.shadowRoot!, everything);
  return () => [...records.splice(0), ...observer.takeRecords()];
}
