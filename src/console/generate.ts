// From the strategy's options and the home to configs. Nothing here touches the page.
import { omit, type Dict } from '../core/objects.js';
import { languageTag } from '../i18n/index.js';
import { consoleSettings } from './dashboard-settings.js';
import { readHome, type HomeSource } from './home.js';
import { arrange } from './layout/arrange.js';
import type { Space } from './layout/types.js';
import { problemText, readOptions, STRATEGY_TYPE } from './options.js';
import { emptyContent, planViews, type ViewPlan } from './views/index.js';

let last: { inputs: unknown[]; views: ViewPlan[] } | undefined;

/** The dashboard and its open view, or all its views for "Take control", share one reading of the home. */
function viewsOf(written: Dict, source: HomeSource): ViewPlan[] {
  const { states, entities, devices, areas, floors } = source;
  const inputs = [JSON.stringify(written), languageTag(), states, entities, devices, areas, floors];
  if (!last || inputs.some((input, at) => input !== last?.inputs[at])) {
    const { options, problems } = readOptions(written);
    last = {
      inputs,
      views: planViews(readHome(source, options), problems.map(problemText)),
    };
  }
  return last.views;
}

/** Each view is a strategy of its own, so that HA builds only the one that is open. */
export function generateDashboard(config: Dict, source: HomeSource, stored?: Dict): Dict {
  const options = omit(config, ['type']);
  return {
    lcards: consoleSettings(readOptions(options).options, stored),
    views: viewsOf(options, source).map(({ header }) => ({
      ...header,
      strategy: { type: STRATEGY_TYPE, view: header.path, options },
    })),
  };
}

export function generateView(
  { view: path, options = {} }: Dict,
  source: HomeSource,
  space: Space,
): Dict {
  const plan = viewsOf(options as Dict, source).find(({ header }) => header.path === path);
  return {
    type: 'custom:lcards-frame',
    badges: plan?.badges ?? [],
    ...arrange(plan?.content() ?? emptyContent(), space),
  };
}
