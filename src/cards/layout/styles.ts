import { css } from 'lit';

// The ids and the class `column` are layout-card's, which people's card-mod styles name.
export const layoutStyles = css`
  :host,
  .frame {
    height: 100%;
  }
  /* A margin that escaped would push a frame as tall as the screen off it. */
  .screen {
    display: flow-root;
  }
  .full,
  .editing {
    display: flex;
    flex-direction: column;
  }
  /* Cards cannot stretch a view or panel that is to fit the screen. */
  .fill.screen {
    contain: size;
  }
  #root,
  #columns {
    display: grid;
    /* Or else an auto margin would shrink it in a flex frame. */
    width: -moz-available;
    width: -webkit-fill-available;
  }
  .full > #root,
  .full > #columns {
    flex: 1 1 auto;
    min-height: 0;
  }
  #columns {
    justify-content: center;
    justify-items: center;
  }
  .fill > #columns {
    grid-template-rows: minmax(0, 1fr);
  }
  .column {
    grid-row: 1;
    width: 100%;
    max-width: var(--lcards-column-width);
  }
  #root > *,
  .column > * {
    display: block;
    min-width: 0;
    margin: var(--lcards-card-margin);
  }
  /* Out of the flow, a backing covers its area and leaves the cells free for cards. */
  #root > .backing {
    position: absolute !important;
    inset: 0;
    margin: 0;
    pointer-events: none;
  }
  .flush .column:first-child > * {
    margin-left: 0;
  }
  .flush .column:last-of-type > * {
    margin-right: 0;
  }
  .fill > #root > *,
  .fill .column {
    min-height: 0;
    overflow: auto;
    scrollbar-width: thin;
    scrollbar-color: var(--scrollbar-thumb-color, gray) transparent;
  }
  .frame > .lcards-error {
    flex: none;
    margin: 8px;
  }
`;

export const cardStyles = css`
  /* Each card is stretched over its cell, as if it had no hui-card around it. */
  #root > * {
    display: grid;
    grid-template-columns: 100%;
  }
  #root > :has(> [style*='display: none']) {
    display: none;
  }
  .blank {
    display: none !important;
  }
  /* A layout within a layout brings its own padding. */
  .nested:not(:first-child) {
    margin-top: 0 !important;
  }
  .nested:not(:last-child) {
    margin-bottom: 0 !important;
  }
  .themed {
    --ha-card-border-radius: var(--restore-card-border-radius);
    --ha-card-border-width: var(--restore-card-border-width);
    --ha-card-box-shadow: var(--restore-card-box-shadow);
  }
`;

export const viewStyles = css`
  hui-view-badges {
    display: block;
    margin: 8px 8px 4px;
  }
  .off {
    opacity: 0.6;
  }
  .editing #root > * {
    position: relative;
    z-index: 0;
  }
  .bar,
  .editing #root > * > * {
    pointer-events: none;
  }
  .editing #root > :not(.backing)::after {
    content: attr(data-position);
    position: absolute;
    inset: 0;
    z-index: 99;
    padding: 0 4px;
    overflow: hidden;
    border: 1px dashed;
    font-size: 12px;
    text-align: end;
    text-shadow: 0 0 3px var(--primary-background-color);
    cursor: pointer;
  }
  .editing #root > .chosen::after {
    border: 3px solid var(--primary-color);
  }
  .bar {
    position: sticky;
    bottom: env(safe-area-inset-bottom, 0);
    z-index: 1;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: flex-end;
    gap: 8px;
    margin-top: auto;
    padding: 8px;
  }
  #root ~ .bar {
    border-top: 1px solid var(--divider-color);
    background: var(--secondary-background-color);
  }
  #root ~ .bar,
  .bar > * {
    pointer-events: auto;
  }
  .bar hui-card-options {
    flex: 0 1 360px;
    outline: 0;
  }
  select,
  button {
    height: 48px;
    max-width: 55%;
    padding: 0 20px;
    border: 0;
    border-radius: 24px;
    background: var(--card-background-color);
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button {
    background: var(--primary-color);
    color: var(--text-primary-color);
  }
`;

export const markerStyles = css`
  .marker {
    display: grid;
    place-content: center;
    box-sizing: border-box;
    height: 100%;
    overflow: hidden;
    border: 1px dashed;
    color: var(--secondary-text-color);
  }
`;
