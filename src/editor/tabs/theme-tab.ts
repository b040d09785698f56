import { html, nothing } from 'lit';
import { t } from '../../i18n/index.js';
import { themeTokens } from '../../theme/tokens.js';
import { namedColors, shortName, swatch } from '../fields/color.js';
import type { FormContext } from '../form/context.js';
import { hint, notice, searchInput } from '../form/widgets.js';

/** The clipboard API needs https, which many homes lack. */
function copy(text: string, beside: HTMLElement): boolean {
  const box = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  beside.after(box);
  box.select();
  const isCopied = document.execCommand('copy');
  box.remove();
  beside.focus();
  return isCopied;
}

/** Every colour and token of the theme. Pressing one copies it as a config would write it. */
export function themeTab(context: FormContext): unknown {
  const { memory } = context;
  const [search, matches] = searchInput(context, 'theme', t('editor.search'));
  const entry = (written: string, content: unknown): unknown => {
    const press = (event: Event): void => {
      const isCopied = copy(written, event.currentTarget as HTMLElement);
      memory.keep([], 'copied', isCopied ? t('editor.copied', { text: written }) : written);
    };
    return html`<button title=${written} @click=${press}>${content}</button>`;
  };
  const colors = namedColors()
    .filter(matches)
    .map((color) => entry(color, html`${swatch(color)}${shortName(color).replace('theme:', '')}`));
  const others = Object.entries(themeTokens())
    .filter(([name]) => !/^(colors|palette)\./.test(name) && matches(name))
    .map(([name, value]) =>
      entry(
        `{theme:${name}}`,
        html`
          <span>
            ${name}
            <small>${value}</small>
          </span>
        `,
      ),
    );
  const copied = memory.recall([], 'copied', () => '');
  return html`
    ${search}
    ${hint(t(colors.length + others.length ? 'editor.theme_help' : 'editor.no_match'))}
    <div class="swatches">${colors}${others}</div>
    ${copied ? html`<div class="sticky">${notice('success', copied)}</div>` : nothing}
  `;
}
