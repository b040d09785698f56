import { sendMouse } from '@web/test-runner-commands';
import { MODE_HELPER } from '../../../src/alerts/helpers.js';
import { clearLocalAlertMode } from '../../../src/alerts/mode.js';
import {
  app,
  findAll,
  home,
  mount,
  settle,
  textOf,
  type MountOptions,
} from '../../support/index.js';

const TYPE = 'custom:lcards-alert-overlay';

export const overlay = (config: object = {}, options?: MountOptions) =>
  mount({ type: TYPE, ...config }, options);

export const dialogs = (): HTMLDialogElement[] => findAll<HTMLDialogElement>(app, 'dialog[open]');

export function dialog(): HTMLDialogElement {
  const [only, another] = dialogs();
  if (!only || another) throw new Error(`${dialogs().length} alerts are showing`);
  return only;
}

/** The condition on screen, such as `red`. */
export const shown = (): string | undefined =>
  dialogs()[0]?.dataset.condition?.replace('_alert', '');

export const part = (selector: string): HTMLElement => dialog().querySelector(selector)!;
export const wording = (): string => textOf(part('.console'));
export const labels = (): string[] => [...dialog().querySelectorAll('.buttons button')].map(textOf);

export async function set(
  entityId: string,
  state: string,
  attributes?: Record<string, unknown>,
): Promise<void> {
  home.setState(entityId, state, attributes);
  await settle();
}

export const setMode = (color: string): Promise<void> => set(MODE_HELPER, `${color}_alert`);

export async function press(label: string): Promise<void> {
  const button = [...dialog().querySelectorAll('button')].find((each) =>
    textOf(each).startsWith(label),
  );
  if (!button) throw new Error(`There is no "${label}" among ${labels().join()}`);
  button.click();
  await settle();
}

export async function tapBackdrop(): Promise<void> {
  await sendMouse({ type: 'click', position: [4, 4] });
  await settle();
}

export const setHidden = (hidden: boolean): void => {
  Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
};

/** Takes over `setInterval`, which the countdown and the repeating sound run on. */
export function holdIntervals(): { delays(): number[]; fire(): Promise<void> } {
  const running = new Map<number, [tick: () => void, delay: number]>();
  const real = { setInterval, clearInterval };
  let ids = 0;
  beforeEach(() => {
    Object.assign(window, {
      setInterval: (tick: () => void, delay: number) => (running.set(--ids, [tick, delay]), ids),
      clearInterval: (id: number) => running.delete(id) || real.clearInterval.call(window, id),
    });
  });
  afterEach(() => {
    Object.assign(window, real);
    running.clear();
  });
  return {
    delays: () => [...running.values()].map(([, delay]) => delay),
    fire() {
      [...running.values()].forEach(([tick]) => tick());
      return settle();
    },
  };
}

afterEach(() => {
  clearLocalAlertMode();
  setHidden(false);
});
