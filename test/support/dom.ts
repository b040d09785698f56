/** Every match below `root`, through shadow roots. The selector applies within one root. */
export function findAll<T extends Element = HTMLElement>(root: ParentNode, selector: string): T[] {
  const own =
    root instanceof Element && root.shadowRoot ? findAll<T>(root.shadowRoot, selector) : [];
  const below = [...root.children].flatMap((child) => [
    ...(child.matches(selector) ? [child as T] : []),
    ...findAll<T>(child, selector),
  ]);
  return [...own, ...below];
}

export function find<T extends Element = HTMLElement>(root: ParentNode, selector: string): T {
  const [first] = findAll<T>(root, selector);
  if (!first) throw new Error(`Nothing matches "${selector}"`);
  return first;
}

function texts(node: Node): string[] {
  if (node instanceof Text) return [node.data];
  if (node instanceof HTMLStyleElement) return [];
  if (node instanceof HTMLSlotElement) return node.assignedNodes({ flatten: true }).flatMap(texts);
  return [...((node as Element).shadowRoot ?? node).childNodes].flatMap(texts);
}

/** The text in and below a node, through shadow roots, with single spaces between its pieces. */
export const textOf = (node: Node): string => texts(node).join(' ').replace(/\s+/g, ' ').trim();

/** Lets messages be answered and elements render. It uses no timer, so a test may fake those. */
export async function settle(): Promise<void> {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  }
}

export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

/** Polls until `probe` gives something truthy. A probe that throws counts as not yet. */
export async function waitFor<T>(probe: () => T, timeout = 20_000): Promise<NonNullable<T>> {
  const deadline = performance.now() + timeout;
  for (;;) {
    const isLast = performance.now() > deadline;
    try {
      const value = probe();
      if (value) return value;
    } catch (error) {
      if (isLast) throw error;
    }
    if (isLast) throw new Error(`Gave up waiting for ${String(probe)}`);
    await nextFrame();
  }
}
