import { html, type ReactiveControllerHost } from 'lit';
import { refuse } from '../../config/errors.js';
import type { Reads } from '../../hass/reads.js';
import { evaluateValue, type Scope } from '../../templates/evaluate.js';
import { resolveColor, toneOf, type Subject } from '../../theme/color.js';
import { paletteColor } from '../../theme/palette-colors.js';
import { Drawing } from './drawing.js';
import { graphicOf } from './graphics.js';
import type { ButtonConfig } from './schema.js';
import { svgFile } from './svg-file.js';
import { labelSegments, paintSegments, type Segment } from './segments.js';
import { backdropStyle, renderEffects, type Surface } from '../shared/shape/surface.js';
import { renderTexts } from '../shared/shape/text-layer.js';
import type { Text } from '../shared/shape/texts.js';
import { renderZones } from '../shared/shape/zones.js';

/** A button drawn as SVG with segments: one of ours, or the user's own drawing. */
export class SvgSurface {
  segments: Segment[] = [];
  private drawing?: Drawing;
  private icons: Record<string, string> = {};
  private askedFile?: string;
  /** Labels are HTML over the drawing: WebKit misplaces icons inside a foreignObject. */
  private readonly labels = document.createElement('div');
  /** A drawing has no geometry until it is laid out, which a hidden card is not. */
  private readonly observer = new ResizeObserver(() =>
    labelSegments(this.labels, this.segments, this.icons),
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
    const graphic = graphicOf(config);
    const given = graphic ? undefined : config.svg;
    const { markup, hasTemplates } = graphic
      ? { markup: graphic.markup, hasTemplates: false }
      : this.sourceOf(given, scope, reads);
    if (this.drawing?.markup !== markup) this.drawing = new Drawing(markup, hasTemplates);
    this.icons = graphic?.icons ?? {};
    const { svg } = this.drawing;
    this.drawing.fill(scope, reads);
    for (const name of ['viewBox', 'preserveAspectRatio'] as const) {
      const value = given?.[name];
      if (value) svg.setAttribute(name, value);
    }
    this.segments = paintSegments(svg, (markup && (graphic ?? given)?.segments) || {}, {
      entity: config.entity,
      reads,
      mapOptions: config,
      idleFill:
        config.component === 'brackets'
          ? (resolveColor(config.style?.card?.color?.background, subject) ?? toneOf(subject))
          : graphic && paletteColor('gray-medium-dark'),
    });
    const { layers, rest } = renderZones(config, texts, subject);
    const textLayer = html`<div class="texts">${renderTexts(rest, subject)}</div>${layers}`;
    // The original fits a user's drawing into a button of the usual height.
    const isBoxed = !graphic && config.look === 'original';
    return {
      classes: isBoxed ? 'drawing boxed' : 'drawing',
      minHeight: isBoxed ? 56 : undefined,
      style: config.component === 'brackets' ? {} : backdropStyle(config, subject),
      content: html`${renderEffects(config, subject)}${svg}${this.labels}${textLayer}`,
    };
  }

  /** Only markup that is written in the config is searched for templates, never a file's or a template's. */
  private sourceOf(
    { content = '', src, enable_tokens: hasTemplates = true }: Partial<ButtonConfig['svg']> = {},
    scope: Scope,
    reads: Reads,
  ): { markup: string; hasTemplates: boolean } {
    if (content.trimStart().startsWith('<')) return { markup: content, hasTemplates };
    const markup = src ? this.fileAt(src) : evaluateValue(content, undefined, scope, reads);
    return { markup: String(markup ?? ''), hasTemplates: false };
  }

  private fileAt(url: string): string | undefined {
    const { markup, error, loading } = svgFile(url, url !== this.askedFile);
    this.askedFile = url;
    void loading?.then(() => this.host.requestUpdate());
    if (error) refuse(['svg', 'src'], error);
    return markup;
  }
}
