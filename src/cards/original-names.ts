import { otherScripts, type OtherScript } from '../hass/other-scripts.js';

/** The names of other projects' elements, by what their files are called. Ours add `lcards-`. */
const ORIGINALS: [file: RegExp, names: string[]][] = [
  [
    /layout-card|gap-card/i,
    [
      'layout-break',
      'gap-card',
      'layout-card',
      'masonry-layout',
      'horizontal-layout',
      'vertical-layout',
      'grid-layout',
    ],
  ],
  [/flex-table/i, ['flex-table-card']],
];

const ourTag = (name: string): string =>
  name === 'flex-table-card' ? 'lcards-flex-table' : `lcards-${name}`;

const WAIT_FOR_ORIGINAL = 30_000;
/** Any file could be a renamed original. After 2 s HA shows an error for an unknown card. */
const WAIT_FOR_OTHERS = 1500;

function loadedOrLate(script: OtherScript, file: RegExp): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, file.test(script.url) ? WAIT_FOR_ORIGINAL : WAIT_FOR_OTHERS);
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
export function claimOriginalNames(): void {
  const found = otherScripts();
  for (const [file, names] of ORIGINALS) {
    void found
      .then((scripts) => Promise.all(scripts.map((script) => loadedOrLate(script, file))))
      .then(() => {
        for (const name of names) {
          const ours = customElements.get(ourTag(name));
          // A class can have only one name.
          if (ours && !customElements.get(name)) customElements.define(name, class extends ours {});
        }
      });
  }
}
