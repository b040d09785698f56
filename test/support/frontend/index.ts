import { SimulatedApp } from './app.js';
import { createCardElement, HuiCard } from './hui-card.js';
import { HaCard, HaIcon, HaSvgIcon, HuiErrorCard, HuiStockCard } from './stand-ins.js';

const ELEMENTS: Record<string, CustomElementConstructor> = {
  'home-assistant': SimulatedApp,
  'hui-card': HuiCard,
  'hui-error-card': HuiErrorCard,
  'hui-stock-card': HuiStockCard,
  'ha-card': HaCard,
  'ha-alert': class extends HaCard {},
  'ha-icon': HaIcon,
  'ha-state-icon': class extends HaIcon {},
  'ha-svg-icon': HaSvgIcon,
};
for (const [tag, element] of Object.entries(ELEMENTS)) customElements.define(tag, element);

/** The page's one app. As in HA, it is there before the bundle loads. */
export const app = document.body.appendChild(
  document.createElement('home-assistant') as SimulatedApp,
);
export const { home } = app;

Object.assign(window, {
  loadCardHelpers: async () => ({
    createCardElement,
    showConfirmationDialog: (_from: Element, { text }: { text: string }) => app.ask(text),
  }),
});

const THEME: Record<string, [light: string, dark: string]> = {
  'primary-color': ['#009ac7', '#009ac7'],
  'primary-background-color': ['#fafafa', '#111111'],
  'secondary-background-color': ['#e5e5e5', '#282828'],
  'card-background-color': ['#ffffff', '#1c1c1c'],
  'primary-text-color': ['#212121', '#e1e1e1'],
  'secondary-text-color': ['#5e5e5e', '#9b9b9b'],
  'divider-color': ['#0000001f', '#e1e1e11f'],
  'error-color': ['#db4437', '#db4437'],
  'warning-color': ['#ffa600', '#ffa600'],
  'success-color': ['#43a047', '#43a047'],
};

export function setDarkMode(darkMode: boolean): void {
  const { style } = document.documentElement;
  for (const [name, [light, dark]] of Object.entries(THEME))
    style.setProperty(`--${name}`, darkMode ? dark : light);
  style.colorScheme = darkMode ? 'dark' : 'light';
  home.update({ themes: { ...home.hass.themes, darkMode } });
}

setDarkMode(false);
