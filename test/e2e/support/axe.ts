import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** Runs in the page. A fault is ours if the nearest custom element at or above it is. */
const RUN = `async (scope) => {
  const { violations } = await axe.run(scope, { elementRef: true, selectors: false, resultTypes: ['violations'] });
  const ownerOf = (element) => (element.localName.startsWith('lcards-') ? element : element.getRootNode().host);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => ({ id, node, owner: ownerOf(node.element)?.localName })))
    .filter(({ owner }) => owner?.startsWith('lcards-'))
    .map(({ id, node, owner }) => [id, owner, node.element.textContent.trim().slice(0, 30) || node.html.slice(0, 80), [...node.any, ...node.all, ...node.none][0]?.message].join(' | '));
}`;

/** What axe-core finds serious or critical in our own elements under `selector`. */
export async function accessibilityFaults(page: Page, selector: string): Promise<string[]> {
  if (!(await page.evaluate('!!window.axe'))) await page.evaluate(`${axe.source};0`);
  const run = await page.evaluateHandle<(scope: Element) => Promise<string[]>>(`(() => ${RUN})()`);
  return [
    ...new Set(
      await page
        .locator(selector)
        .first()
        .evaluate((scope, check) => check(scope), run),
    ),
  ];
}
