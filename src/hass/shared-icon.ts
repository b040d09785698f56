import { html, noChange, nothing, type LitElement } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';

/** After this, those who wait for an outline draw an `ha-icon` each. */
const PATIENCE_MS = 1000;

/** Each icon's SVG path, or the wait for it. */
const outlines = new Map<string, string | Promise<unknown>>();

export const haIcon = (icon: string): unknown => html`<ha-icon .icon=${icon}></ha-icon>`;

/** An `ha-icon` whose outline is kept for the others, once HA has loaded it. */
function loadIcon(icon: string): Element {
  const element = Object.assign(document.createElement('ha-icon') as LitElement, { icon });
  const loading = new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MS);
    element.addController?.({
      hostUpdated() {
        const path = (element.shadowRoot?.firstElementChild as { path?: string } | null)?.path;
        if (path) resolve(outlines.set(icon, path));
      },
    });
  });
  outlines.set(icon, loading);
  return element;
}

function drawIcon(icon: string): unknown {
  const outline = outlines.get(icon);
  if (typeof outline === 'string')
    return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${outline}></path></svg>`;
  // Other icon sets have more to them than one path.
  return outline || !icon.startsWith('mdi:') ? haIcon(icon) : loadIcon(icon);
}

class SharedIcon extends AsyncDirective {
  private shownIcon?: string;

  render(icon: string): unknown {
    if (icon === this.shownIcon) return noChange;
    this.shownIcon = icon;
    const outline = outlines.get(icon);
    if (typeof outline !== 'object') return drawIcon(icon);
    void outline.then(() => this.isConnected && this.reconnected());
    return nothing;
  }

  protected override reconnected(): void {
    this.setValue(drawIcon(this.shownIcon as string));
  }
}

/**
 * The first use of an icon is an `ha-icon`, and the later ones a bare `<svg>` with its outline.
 * An `ha-icon` each makes a view of buttons a fifth slower to mount.
 */
export const sharedIcon = directive(SharedIcon);
