import { html, type ReactiveControllerHost } from 'lit';
import type { Reads } from '../../hass/reads.js';
import { evaluateValue, type Scope } from '../../templates/evaluate.js';
import type { Subject } from '../../theme/color.js';
import { DPAD, DPAD_ICONS } from './dpad.js';
import { Drawing } from './drawing.js';
import type { ButtonConfig } from './schema.js';
import { labelSegments, paintSegments, type Segment } from './segments.js';
import { backdropStyle, renderEffects, type Surface } from '../shared/shape/surface.js';
import { renderTexts } from '../shared/shape/text-layer.js';
import type { Text } from '../shared/shape/texts.js';
import { renderZones } from '../shared/shape/zones.js';

/** A button drawn as SVG with segments: the D-pad, or the user's own drawing. */
export class SvgSurface {
  segments: Segment[] = [];
  private drawing?: Drawing;
  /** Labels are HTML over the drawing: WebKit misplaces icons inside a foreignObject. */
  private readonly labels = document.createElement('div');
  /** A drawing has no geometry until it is laid out, which a hidden card is not. */
  private readonly observer = new ResizeObserver(() =>
    labelSegments(this.labels, this.segments, this.drawing?.markup === DPAD ? DPAD_ICONS : {}),
  );

  constructor(private readonly host: ReactiveControllerHost & Element) {
    host.addController(this);
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    this.hostDisconnected();
    if (this.drawing && this.host.isConnected) this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }

  /** Forgets the drawing, once the button's config no longer asks for one. */
  clear(): void {
    this.drawing = undefined;
    this.segments = [];
  }

  draw(config: ButtonConfig, texts: Text[], subject: Subject, scope: Scope, reads: Reads): Surface {
    const isDpad = config.component === 'dpad';
    const {
      content = DPAD,
      segments = config.dpad?.segments,
      ...fit
    } = (!isDpad && config.svg) || {};
    // Markup may itself be the result of a template, and is then not searched for more.
    const isWritten = content.trimStart().startsWith('<');
    const markup = isWritten
      ? content
      : String(evaluateValue(content, undefined, scope, reads) ?? '');
    if (this.drawing?.markup !== markup) this.drawing = new Drawing(markup, isWritten);
    const { svg } = this.drawing;
    this.drawing.fill(scope, reads);
    for (const name of ['viewBox', 'preserveAspectRatio'] as const) {
      const value = (fit as Record<string, string | undefined>)[name];
      if (value) svg.setAttribute(name, value);
    }
    this.segments = paintSegments(svg, segments ?? {}, {
      entity: config.entity,
      reads,
      toned: isDpad,
    });
    const { layers, rest } = renderZones(config, texts, subject);
    const textLayer = html`<div class="texts">${renderTexts(rest, subject)}</div>${layers}`;
    return {
      classes: 'drawing',
      style: backdropStyle(config, subject),
      content: html`${renderEffects(config, subject)}${svg}${this.labels}${textLayer}`,
    };
  }
}
