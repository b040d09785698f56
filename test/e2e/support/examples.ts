import type { Home } from '../../../scripts/ha/home.js';
import { readExamples } from '../../../scripts/lib/examples.js';

/** Saves the example dashboards, and gives the path of each of their views. */
export async function saveExamples(home: Home): Promise<string[]> {
  const paths: string[] = [];
  for (const { name, config } of readExamples()) {
    await home.saveDashboard(`example-${name}`, config);
    paths.push(...config.views.map((_, index) => `/example-${name}/${index}`));
  }
  return paths;
}

/** An expression for every element of the page, through shadow roots. */
export const ALL_ELEMENTS = `(function below(root) {
  return [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? below(each.shadowRoot) : [])]);
})(document)`;

/** An expression for the path of the view that HA has put on the page, such as `/my-home/0`. */
export const SHOWN_VIEW = `((view) => view?.firstElementChild && '/' + view.lovelace.urlPath + '/' + view.index)(
  ${ALL_ELEMENTS}.find((each) => each.localName === 'hui-view'))`;

/** An expression for how many of our elements are drawn, and what any error card says. */
export const VIEW_REPORT = `((all) => ({
  drawn: all.filter((each) => each.localName.startsWith('lcards-') && each.getBoundingClientRect().height > 0).length,
  errors: all.filter((each) => each.matches('hui-error-card, .lcards-error')).map((each) => each._config?.error ?? each._config?.message ?? each.textContent),
}))(${ALL_ELEMENTS})`;

export interface ViewReport {
  drawn: number;
  errors: string[];
}
