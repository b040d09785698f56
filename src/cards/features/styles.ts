import { css } from 'lit';

export const featureStyles = css`
  :host {
    width: 100%;
    height: auto;
  }
  .row,
  .group {
    display: flex;
  }
  .row {
    gap: var(--feature-button-spacing, 12px);
    height: var(--feature-height, 42px);
    color: var(--primary-text-color);
    font: 500 14px/1.1 var(--lcards-font);
    text-transform: uppercase;
    --color: var(--feature-color, var(--lcards-amber));
  }
  .row > *,
  .key {
    position: relative;
    isolation: isolate;
    flex: 1 1 100%;
    min-width: 0;
    overflow: hidden;
    border-radius: var(--feature-border-radius, 12px);
  }
  .key,
  .track {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    --mdc-icon-size: 20px;
  }
  .track {
    direction: ltr;
  }
  .backward {
    direction: rtl;
  }
  .key {
    cursor: pointer;
    outline-offset: -2px;
    touch-action: manipulation;
  }
  .key:active {
    opacity: 0.7;
  }
  :is(.key, .track) > span {
    max-width: 100%;
    overflow: hidden;
    line-height: 1.2;
    text-overflow: ellipsis;
    white-space: nowrap;
    unicode-bidi: plaintext;
  }
  .glyph {
    line-height: 0;
  }
  .row > ::before,
  [aria-pressed='true']::before,
  .level {
    content: '';
    position: absolute;
    z-index: -1;
    inset: 0;
    background: var(--color);
    /* The tile's own colour is unknown here, so it stays faint enough for the theme's text. */
    opacity: var(--strength, 0.45);
  }
  .row > ::before {
    background: var(--behind, var(--color));
    opacity: var(--behind-opacity, 0.2);
  }
  .level {
    inset-inline: var(--from) calc(100% - var(--fraction));
  }
  .line .level {
    inset-block: 6px;
    inset-inline: calc(4px + var(--fraction) * 0.94) auto;
    width: 4px;
    border-radius: 2px;
    background: #fff;
    opacity: 1;
    box-shadow: 0 0 0 1px #0008;
  }
`;
