import { load } from 'js-yaml';
import type { CardConfig } from '../../src/hass/types.js';
import { settle } from './dom.js';
import { createHuiCard, deepFreeze, type Card, type HuiCard } from './frontend/hui-card.js';
import { app, home, setDarkMode } from './frontend/index.js';
import '../../src/lcards.js';

export { expect } from 'chai';
export * from './dom.js';
export { USERS } from './home/home.js';
export { refusal } from './home/server.js';
export { app, deepFreeze, home, setDarkMode, type Card };

export interface MountOptions {
  preview?: boolean;
  layout?: 'grid' | 'panel';
  /** CSS for the box around the card, which is 400 px wide unless this says otherwise. */
  style?: string;
}

const wrappers = new Map<Card, HuiCard>();

/** Puts a card on the page as HA would, and resolves when it has drawn. A refused config throws. */
export async function mount<T extends HTMLElement = Card>(
  config: object | string,
  options: MountOptions = {},
): Promise<T> {
  const { preview = false, layout, style = '' } = options;
  const frozen = deepFreeze(typeof config === 'string' ? load(config) : config) as CardConfig;
  const wrapper = createHuiCard(frozen, { preview, layout, hass: home.hass });
  const card = wrapper._element as Card;
  if (card.localName === 'hui-error-card') throw new Error(card.textContent);
  const box = app.view.appendChild(document.createElement('div'));
  box.style.cssText = `width: 400px; ${style}`;
  box.append(wrapper);
  app.provideHass(wrapper);
  wrappers.set(card, wrapper);
  await settle();
  return card as unknown as T;
}

/** The `hui-card` around a mounted card: detach it, or set its `config` or `preview`. */
export function wrapperOf(card: HTMLElement): HuiCard {
  const wrapper = wrappers.get(card as Card);
  if (!wrapper) throw new Error('This card is not mounted');
  return wrapper;
}

export function unmount(card: HTMLElement): void {
  const wrapper = wrapperOf(card);
  app.stopProviding(wrapper);
  wrapper.parentElement?.remove();
  wrappers.delete(card as Card);
}

/** Answers the confirmation that is waiting, and throws if none is. */
export async function answer(yes: boolean): Promise<void> {
  await settle();
  if (!app.question) throw new Error('No confirmation is waiting');
  app.question.answer(yes);
  await settle();
}

const errors: string[] = [];
const warnings: string[] = [];
console.error = (...parts: unknown[]) => errors.push(parts.map(String).join(' '));
console.warn = (...parts: unknown[]) => warnings.push(parts.map(String).join(' '));
window.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  const { reason } = event as { reason: unknown };
  errors.push(
    `Unhandled rejection: ${reason instanceof Error ? reason.stack : JSON.stringify(reason)}`,
  );
});

/** The console errors and unhandled rejections so far, which then no longer fail the test. */
export const takeErrors = (): string[] => errors.splice(0);
export const takeWarnings = (): string[] => warnings.splice(0);

afterEach(async function () {
  [...wrappers.keys()].forEach(unmount);
  app.view.replaceChildren();
  app.question?.answer(false);
  await home.reconnect();
  // Leaving the dashboard gives the next test a fresh allowance of reads of it.
  home.update({ panelUrl: 'between-tests' });
  home.reset();
  setDarkMode(false);
  await settle();
  home.calls.length = home.sent.length = app.outcomes.length = warnings.length = 0;
  const logged = takeErrors();
  // A hook that throws would also skip the rest of the file.
  if (logged.length && this.currentTest?.state === 'passed') {
    Object.assign(this.currentTest, {
      state: 'failed',
      err: new Error(`Errors were logged:\n${logged.join('\n')}`),
    });
  }
});
