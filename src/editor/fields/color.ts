import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { lazy } from '../../core/memo.js';
import { isDict } from '../../core/objects.js';
import { t } from '../../i18n/index.js';
import { printed } from '../../templates/context.js';
import { resolveColor, toRgba } from '../../theme/color.js';
import { styleText } from '../../theme/css.js';
import { PALETTE, paletteColor } from '../../theme/palette-colors.js';
import { themeTokens } from '../../theme/tokens.js';
import type { Caption, FormContext } from '../form/context.js';
import { orNothing, type Slot } from '../form/slot.js';
import { hint, matcher, inputValue } from '../form/widgets.js';

/** Every colour that can be picked by name, as it is written in a config. */
export const namedColors = lazy(() => [
  ...Object.keys(PALETTE)
    .filter((name) => !name.endsWith('-medium'))
    .map(paletteColor),
  ...Object.keys(themeTokens())
    .filter((name) => name.startsWith('colors.'))
    .map((name) => `theme:${name}`),
]);

export const shortName = (color: string): string => color.replace(/^var\(--lcards-(.*)\)$/, '$1');

export const swatch = (color: string | undefined): unknown =>
  html`<i class="swatch" style=${styleText({ '--color': resolveColor(color) })}></i>`;

const toHex = (color: string): string =>
  `#${(toRgba(color) ?? [0, 0, 0])
    .slice(0, 3)
    .map((channel) => Math.round(channel).toString(16).padStart(2, '0'))
    .join('')}`;

interface Typing {
  /** The typed text, while it is not yet a colour. */
  text?: string;
  /** What narrows the list. There is a list only while this is set. */
  query?: string;
  active?: number;
}

/** A box for any colour, with a list of the theme's that narrows as you type. */
export function colorInput(context: FormContext, slot: Slot, caption: Caption): unknown {
  const { memory, disabled } = context;
  const now = (): Typing => memory.recall<Typing>(slot.path, 'typing', () => ({}));
  const keep = (typing: Typing): void => memory.keep(slot.path, 'typing', typing);
  const { text, query, active = -1 } = now();
  const held = slot.get();
  const value = printed(held);
  const below = value ? undefined : context.card?.inherited(slot.path);
  const inherited = printed(isDict(below) ? below.default : below);
  const offered = query === undefined ? [] : namedColors().filter(matcher(query));
  const id = `colors-${encodeURIComponent(slot.path.join('-'))}`;

  const commit = (color = now().text): void => {
    if (color !== undefined) slot.set(orNothing(color.trim()));
    keep({});
  };
  const typed = (event: Event): void => {
    const next = inputValue(event);
    // Half a name would only make the preview flicker.
    if (!next.trim() || resolveColor(next)) slot.set(orNothing(next.trim()));
    keep({ text: next, query: next });
  };
  const pressed = async (event: KeyboardEvent): Promise<void> => {
    const step = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (step) {
      const next = (Math.max(active, -step) + step + offered.length) % offered.length || 0;
      keep({
        text,
        query: query ?? '',
        active: active < 0 && step < 0 ? offered.length - 1 : next,
      });
    } else if (event.key === 'Enter') commit(offered[active]);
    else if (event.key === 'Escape' && offered.length) keep({ text });
    else return;
    // Escape would otherwise close HA's dialog as well.
    event.preventDefault();
    event.stopPropagation();
    await context.editor.updateComplete;
    const option = context.editor.renderRoot.querySelector('.colors [aria-selected=true]');
    option?.scrollIntoView({ block: 'nearest' });
  };
  const option = (color: string, at: number): unknown => html`
    <li id="${id}-${at}" role="option" aria-selected=${at === active} @click=${() => commit(color)}>
      ${swatch(color)}${shortName(color)}
    </li>
  `;
  const isUnknown = value && text === undefined && !resolveColor(value);

  return html`
    <div class="color">
      <label class="box">
        <span>${caption.label}</span>
        <input
          role="combobox"
          aria-autocomplete="list"
          aria-expanded=${offered.length > 0}
          aria-controls=${id}
          aria-activedescendant=${offered[active] ? `${id}-${active}` : nothing}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          placeholder=${inherited}
          ?disabled=${disabled}
          .value=${live(text ?? value)}
          @click=${() => keep({ query: '', ...now() })}
          @input=${typed}
          @keydown=${pressed}
          @blur=${() => queueMicrotask(commit)}
        />
      </label>
      <span class="well">
        ${swatch(value || inherited)}
        <input
          type="color"
          aria-label=${t('editor.pick_color', { name: caption.label })}
          ?disabled=${disabled}
          .value=${toHex(value || inherited)}
          @change=${(event: Event) => commit(inputValue(event))}
        />
      </span>
      <ul
        id=${id}
        class="colors"
        role="listbox"
        tabindex="-1"
        aria-label=${caption.label}
        ?hidden=${!offered.length}
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        ${offered.map(option)}
      </ul>
    </div>
    ${hint(isUnknown ? t('editor.not_a_color') : caption.helper)}
  `;
}
