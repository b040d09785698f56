import { html, nothing } from 'lit';
import { t } from '../../i18n/index.js';
import { icon } from '../form/widgets.js';

export interface EditorTab {
  label: string;
  content: () => unknown;
  /** Kept behind the Tools button. */
  utility?: boolean;
}

function moveByKey(event: KeyboardEvent): void {
  const tabs = [...(event.currentTarget as Element).children] as HTMLElement[];
  const at = tabs.indexOf(event.target as HTMLElement);
  const steps: Record<string, number> = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 };
  const next = tabs[((steps[event.key] ?? NaN) + tabs.length) % tabs.length];
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.click();
}

/** The tabs and the open one's content. Utility tabs are listed only while one of them is open. */
export function tabBar(
  tabs: EditorTab[],
  open: EditorTab,
  select: (tab: EditorTab) => void,
  content: unknown,
): unknown {
  const list = (some: EditorTab[], kind: string): unknown => {
    const entry = some.includes(open) ? open : some[0];
    const tab = (each: EditorTab): unknown => html`
      <button
        role="tab"
        aria-selected=${each === open}
        aria-controls="panel"
        tabindex=${each === entry ? 0 : -1}
        @click=${() => select(each)}
      >
        ${each.label}
      </button>
    `;
    return html`<div role="tablist" class=${kind} @keydown=${moveByKey}>${some.map(tab)}</div>`;
  };
  const main = tabs.filter((tab) => !tab.utility);
  const tools = tabs.filter((tab) => tab.utility);
  const toggle = (): void => select((open.utility ? main[0] : tools[0]) ?? open);
  const toolsButton = html`
    <button
      class="icon"
      title=${t('editor.tools')}
      aria-label=${t('editor.tools')}
      aria-expanded=${Boolean(open.utility)}
      @click=${toggle}
    >
      ${icon('mdi:tools')}
    </button>
  `;
  return html`
    ${
      main.length
        ? html`
            <div class="bar">${list(main, 'main-tabs')}${tools.length ? toolsButton : nothing}</div>
          `
        : nothing
    }${open.utility ? list(tools, 'tool-tabs') : nothing}
    <div id="panel" role="tabpanel" aria-label=${open.label} class="stack">${content}</div>
  `;
}
