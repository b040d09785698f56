import type { GridOptions } from '../../hass/types.js';
import { t } from '../../i18n/index.js';
import { ShapeCard } from '../shared/shape/shape-card.js';
import { textsOf } from '../shared/shape/texts.js';
import { elbowStyles } from './styles.js';
import { elbowSurface } from './surface.js';
import { bandsOf, type Band } from './geometry.js';
import { elbowDefinition } from './definition.js';
import type { ElbowConfig } from './schema.js';

export class LCARdSElbow extends ShapeCard<ElbowConfig> {
  static override definition = elbowDefinition;
  static override styles = [ShapeCard.styles, elbowStyles];

  static getStubConfig(): Partial<ElbowConfig> {
    return {
      label: t('cards.menu.example_bridge'),
      elbow: { type: 'header-left' },
    } as Partial<ElbowConfig>;
  }

  override getCardSize(): number | Promise<number> {
    return this.config?.height ? super.getCardSize() : 2;
  }

  protected override _gridDefaults(): GridOptions {
    return { columns: 12, rows: 'auto', min_columns: 3, min_rows: 1 };
  }

  protected override _renderCard(): unknown {
    const { config, reads } = this;
    // An elbow is a frame: it has an entity for its colour, and shows the name only if asked.
    const showsName = config.show_name ?? !!config.text?.name;
    const texts = textsOf({ ...config, show_name: showsName }, this._entity, reads);
    const bands = bandsOf(config.elbow, (direction) =>
      Number(reads.state(`input_number.lcars_${direction}`)?.state),
    );
    return this.renderSurface(
      elbowSurface(config, bands as [Band, Band?], texts, this.subject),
      texts,
    );
  }
}
