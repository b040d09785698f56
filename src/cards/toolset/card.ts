import { html, nothing } from 'lit';
import type { ActionConfig } from '../../config/action-fields.js';
import { refuse } from '../../config/errors.js';
import { toList } from '../../core/objects.js';
import type { CardConfig, GridOptions, HomeAssistant } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { styleText } from '../../theme/css.js';
import { LCARdSCard } from '../../base/card.js';
import { baseStyles, fillingStyles } from '../../base/card.styles.js';
import { hasGestures, type GestureTarget } from '../../base/gestures.js';
import { trackStyles } from '../shared/sliding/styles.js';
import { Track } from '../shared/sliding/track.js';
import { toolCss } from './parts.js';
import { canvasSize } from './problems.js';
import { toolsetDefinition } from './definition.js';
import type { ToolConfig, ToolsetCardConfig, ToolsetConfig } from './schema.js';
import { drawTool, textOf } from './shapes.js';
import { drawSlider } from './slider-tool.js';
import { toolsetStyles } from './styles.js';
import { toolActions, toolOf } from './tool.js';

export class LCARdSToolset extends LCARdSCard<ToolsetCardConfig> {
  static override definition = toolsetDefinition;
  static override styles = [baseStyles, fillingStyles, trackStyles, toolsetStyles];

  static getStubConfig(hass?: HomeAssistant): Omit<CardConfig, 'type'> {
    const entity = Object.values(hass?.states ?? {}).find(
      ({ attributes }) => attributes.unit_of_measurement === '%',
    )?.entity_id;
    const tools = entity
      ? [
          { type: 'segarc', entity_index: 0 },
          { type: 'state', entity_index: 0 },
        ]
      : [{ type: 'circle' }];
    return { entities: toList(entity), aspectratio: '2/1', layout: { toolsets: [{ tools }] } };
  }

  /** Each tool's actions, by its place in the drawing order. */
  private targets: (GestureTarget | undefined)[] = [];
  private readonly sliders: Track[] = [];

  override getCardSize(): number | Promise<number> {
    return this.config?.height ? super.getCardSize() : 4;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sliders.forEach((slider) => slider.stop());
  }

  protected override _gridDefaults(): GridOptions {
    return { columns: 12, rows: 'auto', min_columns: 2 };
  }

  protected override _actionsAt(event: Event): GestureTarget | undefined {
    return this.targetAt(event, '.tool', this.targets);
  }

  protected override _renderCard(): unknown {
    const { aspectratio, layout } = this.config;
    if (!layout?.toolsets?.length) refuse([], t('cards.toolset.empty'));
    const [width, height] =
      canvasSize(aspectratio) ??
      refuse(['aspectratio'], t('cards.toolset.bad_aspect_ratio', { value: aspectratio }));
    this.targets = [];
    const style = styleText({
      ...toolCss(layout.styles?.card),
      'aspect-ratio': `${width}/${height}`,
    });
    const toolsets = layout.toolsets.map((each) => this.renderToolset(each, width, height));
    return html`<div class="canvas" style=${style}>${toolsets}</div>`;
  }

  private renderToolset(
    { position, tools }: ToolsetConfig,
    width: number,
    height: number,
  ): unknown {
    const { cx = width / 2, cy = height / 2, scale = 1, rotate = 0 } = position ?? {};
    // A toolset is 100 canvas units square, and is placed by its middle.
    const style = styleText({
      left: `${((cx - 50) / width) * 100}%`,
      top: `${((cy - 50) / height) * 100}%`,
      width: `${(100 * 100) / width}%`,
      height: `${(100 * 100) / height}%`,
      transform: `rotate(${rotate}deg) scale(${scale})`,
    });
    if (toList<unknown>(tools).some((tool) => typeof tool === 'string'))
      refuse([], t('cards.toolset.tool_not_a_map'));
    return html`<div style=${style}>${tools?.map((tool) => this.renderTool(tool))}</div>`;
  }

  private renderTool(written: ToolConfig): unknown {
    const { config, reads } = this;
    const entities = config.entities ?? toList(config.entity).map((entity) => ({ entity }));
    const tool = toolOf(written, entities, this.templateScope(), reads);
    if (!tool) return nothing;
    const options = { entity: tool.entry.entity, locals: { state: tool.state } };
    const actions = tool.type === 'slider' ? {} : toolActions(tool);
    const isLive = hasGestures(actions);
    const at = this.targets.push(isLive ? { actions, ...options } : undefined) - 1;
    const run = (action: ActionConfig, value?: number) =>
      this.runAction(action, { ...options, value });
    const drawn =
      tool.type === 'slider'
        ? drawSlider(
            tool,
            (this.sliders[at] ??= new Track(() => this.requestUpdate())),
            reads,
            run,
            config.sounds,
          )
        : drawTool(tool, reads);
    return html`<div
      class="tool"
      role=${isLive ? 'button' : nothing}
      tabindex=${isLive ? 0 : nothing}
      aria-label=${isLive ? textOf(tool, reads) || (tool.id ?? tool.type) : nothing}
    >${drawn}</div>`;
  }
}
