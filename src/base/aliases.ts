import { memoize } from '../core/memo.js';
import { otherScripts, type OtherScript } from '../hass/other-scripts.js';
import type { CardDescriptor } from './descriptor.js';

const WAIT_FOR_ORIGINAL = 30_000;
/** Any file could be a renamed original. After 2 s HA shows an error for an unknown card. */
const WAIT_FOR_OTHERS = 1500;

function loadedOrLate(script: OtherScript, file: RegExp | undefined): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, file?.test(script.url) ? WAIT_FOR_ORIGINAL : WAIT_FOR_OTHERS);
    void script.loaded.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/**
 * Runs once for the page, after our own elements are defined. A name cannot be given back, and an
 * original throws if its name is taken, so this first lets the page's other scripts finish.
 */
export function claimAliases(descriptors: CardDescriptor[]): void {
  const found = otherScripts();
  const settled = memoize(async (file: RegExp | undefined) =>
    Promise.all((await found).map((script) => loadedOrLate(script, file))),
  );
  for (const { definition, element, originalFile } of descriptors) {
    for (const alias of definition.aliases ?? []) {
      void settled(originalFile).then(() => {
        // A class can have only one name.
        if (!customElements.get(alias)) customElements.define(alias, class extends element {});
      });
    }
  }
}
