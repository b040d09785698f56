// Runs in the page, so that the evaluator reads the `hass` that HA's own frontend builds.
import type { Dict } from '../../../src/core/objects.js';
import { Reads } from '../../../src/hass/reads.js';
import type { HomeAssistant } from '../../../src/hass/types.js';
import { renderJinja, renderJinjaOnce } from '../../../src/templates/jinja/index.js';

const hass = (): HomeAssistant =>
  document.querySelector<HTMLElement & { hass: HomeAssistant }>('home-assistant')!.hass;

const probe = {
  hass,
  now: (sources: string[], variables: Dict) =>
    sources.map((source) => renderJinja(source, new Reads(hass()), variables)),
  once: (sources: string[], variables: Dict) =>
    Promise.all(sources.map((source) => renderJinjaOnce(source, hass(), variables))),
};

declare global {
  interface Window {
    jinjaProbe: typeof probe;
  }
}

window.jinjaProbe = probe;
