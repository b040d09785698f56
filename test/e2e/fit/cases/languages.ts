import type { Screen } from '../../support/index.js';
import { gallery, named, type FitCase } from '../case.js';

const NAMES = {
  de: ['Wohnzimmer Deckenleuchte', 'Fußbodenheizung Gästebad', 'Światło w łazience'],
  ru: ['Потолочный светильник', 'Температура на улице', 'Освещение кухни'],
  he: ['תאורת התקרה בסלון', 'טמפרטורה בחוץ', 'מזגן חדר שינה (2)'],
};

const WORD_FOR_ON: Record<string, string> = { en: 'On', de: 'Ein', ru: 'Включено', he: 'מופעל' };

async function setLanguage({ page }: Screen, language: string): Promise<void> {
  const app = `document.querySelector('home-assistant')`;
  await page.evaluate(`${app}._selectLanguage('${language}', false)`);
  await page.waitForFunction(
    `${app}.hass.localize('component.light.entity_component._.state.on') === '${WORD_FOR_ON[language]}'`,
  );
}

function cardsNamed([first, second, third]: string[]) {
  const button = { type: 'custom:lcards-button', entity: 'light.ceiling_lights' };
  return [
    ...['default', 'lozenge-right', 'bullet', 'outline', 'filled', 'pill'].map((preset, at) =>
      named(preset, { ...button, preset, name: [first, second, third][at % 3] }),
    ),
    ...['bar-label-left', 'bar-label-lozenge'].map((preset) =>
      named(preset, { ...button, preset, name: `${first} ${third}` }),
    ),
    ...['Bridge', 'Küche', 'Łazienka Gąski', 'Цех', 'מטבח של'].map((label) => ({
      type: button.type,
      preset: 'bar-label-center',
      label,
    })),
    named('corners', {
      type: button.type,
      text: {
        title: { content: third, position: 'top-left', font_size: 22 },
        value: { content: '21,5°', position: 'bottom-right', font_size: 44 },
      },
    }),
    named('quarter', { ...button, name: third.split(' ')[0], grid_options: { columns: 3 } }),
    { type: 'custom:lcards-elbow', label: `${first} ${second}` },
    { type: 'custom:lcards-slider', entity: 'light.ceiling_lights', name: `${first} ${second}` },
    {
      type: 'custom:lcards-select-menu',
      grid: { columns: 2 },
      options: [first, second, third].map((value) => ({ value, icon: 'mdi:sofa' })),
    },
    named('missing', {
      type: 'custom:lcards-select-menu',
      entity: 'input_select.ship_mode_that_was_renamed',
      grid_options: { columns: 4 },
    }),
  ];
}

export const cases: FitCase[] = Object.entries(NAMES).map(([language, names]) => ({
  name: `language ${language}`,
  isBrief: true,
  dashboard: gallery(cardsNamed(names)),
  before: (screen) => setLanguage(screen, language),
  after: (screen) => setLanguage(screen, 'en'),
}));
