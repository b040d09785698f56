import { css } from 'lit';
import { GAP, LINE_HEIGHT } from './overflow.js';

export const attentionStyles = css`
  :host {
    gap: ${GAP}px;
    color: var(--primary-text-color);
    font: 500 16px/20px var(--lcards-font);
    text-transform: uppercase;
    --tone: var(--lcards-blue);
    --slot: rgba(128, 136, 160, 0.16);
  }
  .open {
    --tone: var(--lcards-amber);
  }
  .battery {
    --tone: var(--lcards-orange);
  }
  .offline {
    --tone: var(--lcards-purple);
  }
  .counts {
    display: flex;
    flex: none;
    gap: 8px;
    height: 56px;
  }
  .count {
    display: flex;
    flex: 1;
    flex-direction: column;
    justify-content: space-between;
    padding-inline-start: 8px;
    border-inline-start: 12px solid var(--tone);
    white-space: nowrap;
    font-size: 14px;
    line-height: 16px;
  }
  .count b {
    font-size: 38px;
    font-weight: inherit;
    line-height: 36px;
  }
  .list {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    margin-bottom: -4px;
    overflow: hidden auto;
    scrollbar-width: thin;
  }
  .line {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    box-sizing: border-box;
    min-height: ${LINE_HEIGHT}px;
    margin-bottom: 4px;
    padding-inline: 8px;
    border-inline-start: 12px solid var(--tone);
    background: var(--slot);
  }
  .concern {
    cursor: pointer;
  }
  .line.danger {
    --tone: var(--lcards-red);
    background: var(--tone);
    color: #000;
  }
  .more {
    flex: none;
    height: ${LINE_HEIGHT}px;
    padding: 0 8px;
    border: 0;
    background: var(--tone);
    color: #000;
    font: inherit;
    text-align: end;
    text-transform: inherit;
    cursor: pointer;
  }
  .more:focus-visible,
  .concern:focus-visible {
    outline: 2px solid;
    outline-offset: -2px;
  }
  .name {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  /* Empty slots, so that a quiet home leaves no hole in the view. */
  .rest {
    flex: 1;
    background: linear-gradient(var(--slot) 27px, transparent 0) 0 0 / 100% 31px;
  }
`;
