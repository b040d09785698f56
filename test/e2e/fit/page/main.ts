// This folder runs in the page. `check.ts` bundles it and puts it there.
import type { Box, FaultKind, FitFault, FitReport } from '../fault.js';
import { boxAround } from './geometry.js';
import { linesOf, wordsOf, type Line } from './lines.js';
import { containmentFault, hangsOver, isBackdrop, overlaps, scrolls } from './text-faults.js';
import { ancestry, drawnElements, type Drawn } from './tree.js';

const NEEDS_ROOM = 'svg, canvas, img, ha-icon, ha-state-icon, button, input, [tabindex="0"]';
const TAKES_NO_ROOM = 'lcards-layout-break, layout-break';

function nameOf(drawn: Drawn): string | undefined {
  return ancestry(drawn)
    .flatMap(
      ({ element }) => (element as { rawConfig?: { tags?: string[] } }).rawConfig?.tags ?? [],
    )
    .map((tag) => /^fit-name:(.*)/.exec(tag)?.[1])
    .find(Boolean);
}

function fault(kind: FaultKind, drawn: Drawn, what = drawn.element.localName, at?: Box): FitFault {
  const { left, top, right, bottom } = at ?? drawn.element.getBoundingClientRect();
  return {
    kind,
    owner: drawn.owner?.element.localName ?? 'page',
    name: nameOf(drawn),
    what,
    box: {
      left: left + scrollX,
      top: top + scrollY,
      right: right + scrollX,
      bottom: bottom + scrollY,
    },
  };
}

const lineFault = (kind: FaultKind, line: Line, what = line.words): FitFault =>
  fault(kind, line.drawn, what, boxAround(line.corners));

function hasNoSize(drawn: Drawn): boolean {
  const { element, style, owner } = drawn;
  if (style.display === 'contents' || style.visibility !== 'visible') return false;
  if (!(owner === drawn || element.matches(NEEDS_ROOM)) || element.matches(TAKES_NO_ROOM))
    return false;
  const { width, height } = element.getBoundingClientRect();
  // The host of a dialog has no size of its own.
  return (width < 1 || height < 1) && !element.shadowRoot?.querySelector('dialog');
}

function sidewaysScroll(all: Drawn[], ours: Drawn[]): FitFault[] {
  const aroundOurs = new Set(ours.filter((each) => each.owner === each).flatMap(ancestry));
  const { scrollWidth, clientWidth } = document.documentElement;
  return all
    .filter((each) =>
      each.parent
        ? (each.owner ?? aroundOurs.has(each)) && scrolls(each, 'x')
        : scrollWidth > clientWidth + 1,
    )
    .map((each) => fault('sideways-scroll', each));
}

const errorText = (element: Element): string =>
  (element as { _config?: { message?: string } })._config?.message ?? wordsOf(element);

/** Judges what our elements draw at or below `scope`. */
export function inspect(scope: Element): FitReport {
  const all = drawnElements();
  const inScope = all.filter((each) => ancestry(each).some(({ element }) => element === scope));
  const ours = inScope.filter(({ owner }) => owner);
  const backdrops = ours.filter(isBackdrop);
  const faults = [
    ...sidewaysScroll(all, ours),
    ...ours.filter(hasNoSize).map((each) => fault('zero-size', each)),
    ...inScope
      .filter(({ element }) => element.matches('hui-error-card, .lcards-error'))
      .map((each) => fault('error', each, errorText(each.element))),
  ];

  const lines = inScope.flatMap((drawn) =>
    drawn.texts.flatMap((node) => {
      const found = linesOf(drawn, node);
      if (!found.length && drawn.owner) faults.push(fault('zero-size', drawn, wordsOf(node)));
      return found;
    }),
  );
  const ourLines = lines.filter(({ drawn }) => drawn.owner);
  const judged = new Set<Text>();
  for (const line of ourLines) {
    if (judged.has(line.node)) continue;
    const under = backdrops.filter(({ owner }) => owner === line.drawn.owner);
    const kind =
      containmentFault(line) ?? (under.some((each) => hangsOver(line, each)) && 'outside-shape');
    if (!kind) continue;
    judged.add(line.node);
    faults.push(lineFault(kind, line));
  }
  for (const [a, b] of overlaps(lines))
    faults.push(lineFault('overlap', a, `${a.words} / ${b.words}`));
  return { faults, checked: ours.length };
}

/** Resolves when fonts and cards are in, and a frame has passed in which nothing moved. */
export async function untilStill(): Promise<void> {
  const deadline = performance.now() + 60_000;
  for (let before = ''; performance.now() < deadline;) {
    await document.fonts.ready;
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    const all = drawnElements().map(({ element }) => element);
    const isLoading = all.some(
      (element) =>
        (element as { isUpdatePending?: boolean }).isUpdatePending ||
        (/^hui-.*-(card|row|view)$/.test(element.localName) && !element.matches(':defined')),
    );
    const now = all
      .filter((element) => element.shadowRoot && !/icon/.test(element.localName))
      .map((element) => Object.values(element.getBoundingClientRect().toJSON() as object))
      .join();
    if (now === before && !isLoading) return;
    before = now;
  }
  throw new Error('The page did not come to rest');
}
