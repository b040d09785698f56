import { afterEach, describe, expect, it } from 'vitest';
import { descriptors } from '../../../src/cards/index.js';
import type { CardEditorClass } from '../../../src/cards/shared/card-editor.js';
import { optionKey } from '../../../src/editor/option-keys.js';
import {
  choiceLabel,
  listOptionWords,
  optionHelp,
  optionLabel,
} from '../../../src/editor/option-words.js';
import { setLocale } from '../../../src/i18n/index.js';
import { languages } from '../../../src/i18n/languages.js';

const cards = descriptors.flatMap(({ editor }) => (editor as CardEditorClass)?.cardOptions() ?? []);
const card = (kind: string) => cards.find((each) => each.kind === kind)!;

afterEach(() => {
  languages.delete('de');
  setLocale({ language: 'en' });
});

describe("options' words", () => {
  const words = listOptionWords(cards);

  it.each([
    ['button', ['text', 'mine', 'color'], 'button.text.*.color'],
    ['flex-table', ['columns', 3, 'align'], 'flex-table.columns.*.align'],
    ['flex-table', ['columns', 'align'], 'flex-table.columns.*.align'],
    ['slider', ['hold_action', 'navigation_path'], 'shared.action.navigation_path'],
    ['elbow', ['rules', 0, 'priority'], 'shared.rules.*.priority'],
    ['elbow', ['animations'], 'shared.animations'],
    ['button', ['rules', 1, 'patches', 'icon'], 'button.icon'],
  ])('keys %s %j as %s, and lists it', (kind, path, key) => {
    expect(optionKey(card(kind), path)).toBe(key);
    expect(words[`label.${key}`]).toBe(optionLabel({}, path));
  });

  it('gives a key the same English in every card', () => {
    for (const each of cards) expect(words).toMatchObject(listOptionWords([each]));
  });

  it('translates by the whole path, and leaves the same name elsewhere in English', () => {
    languages.set('de', () => ({
      'label.button.text.*.color': 'Textfarbe',
      'help.button.text.*.color': 'Die Farbe.',
      'choice.button.preset.pill': 'Pille',
    }));
    setLocale({ language: 'de' });
    const button = { card: { options: card('button') } };
    expect(optionLabel(button, ['text', 'name', 'color'])).toBe('Textfarbe');
    expect(optionHelp(button, ['text', 'name', 'color'], 'The colour.')).toBe('Die Farbe.');
    expect(choiceLabel(button, ['preset'], 'pill')).toBe('Pille');
    expect(optionLabel(button, ['style', 'border', 'color'])).toBe('Colour');
  });
});
