import { html } from 'lit';
import type { HassEntity } from './types.js';

const SIZE = 'calc(var(--mdc-icon-size, 24px) * 1.5)';
const STYLE = `display:block;width:${SIZE};height:${SIZE};border-radius:50%;object-fit:cover`;

/** An entity's picture, to stand where its icon would. `undefined` if it has none. */
export function renderPicture(entity: HassEntity | undefined): unknown {
  const url: unknown = entity?.attributes.entity_picture_local || entity?.attributes.entity_picture;
  return url && typeof url === 'string'
    ? html`<img alt="" src=${url} style=${STYLE} />`
    : undefined;
}
