import { css, unsafeCSS } from 'lit';

export const MARK_HEIGHT = 44;
/** What the device itself takes of the screen's lower edge. The companion app sets the variable. */
export const SCREEN_INSET = 'var(--app-safe-area-inset-bottom, env(safe-area-inset-bottom, 0px))';

export const markStyles = css`
  /* Above the view, below HA's drawer and dialogs. */
  .mark {
    --accent: #ffcc33;
    position: fixed;
    z-index: 5;
    inset-inline-end: 0;
    bottom: ${unsafeCSS(SCREEN_INSET)};
    display: flex;
    flex-direction: column;
    align-items: flex-end;
    max-width: min(100%, 720px);
    pointer-events: none;
  }
  .mark .notes {
    max-height: 50vh;
    overflow: hidden auto;
    color: #fff;
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  .mark .note {
    margin: 0 4px 4px;
  }
  /* One LCARS bar on its own black ground: a round end, the segments, and a round end. */
  .segments {
    display: flex;
    gap: 4px;
    box-sizing: border-box;
    max-width: 100%;
    height: ${MARK_HEIGHT}px;
    padding: 4px;
    border-radius: 22px;
    background: #000;
    pointer-events: auto;
  }
  .segments::before,
  .segments::after {
    content: '';
    flex: none;
    width: 22px;
    border-radius: 18px 0 0 18px;
    background: var(--accent);
  }
  .segments::after {
    transform: scaleX(-1);
  }
  .mark[dir='rtl'] .segments::before {
    transform: scaleX(-1);
  }
  .mark[dir='rtl'] .segments::after {
    transform: none;
  }
  .segments button {
    display: flex;
    flex: 0 1 auto;
    align-items: center;
    gap: 6px;
    min-width: 0;
    min-height: 0;
    padding: 0 10px;
    border-radius: 0;
    font-size: 1.125rem;
    line-height: 36px;
    white-space: nowrap;
  }
  .segments .label {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .segments ha-icon {
    --mdc-icon-size: 20px;
    display: flex;
    flex: none;
    margin: 0;
  }
  .segments .stand-down {
    flex: none;
  }
  .segments .fault {
    flex-shrink: 1000;
    min-width: 40px;
    background: #ffcc33;
  }
  /* On a phone, a fault beside a silenced alert gives up its words. */
  @media (max-width: 600px) {
    .segments .fault:not(:first-child) {
      flex: none;
    }
    .segments .fault:not(:first-child) .label {
      position: absolute;
      width: 1px;
      opacity: 0;
    }
  }
`;
