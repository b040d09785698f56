import { css } from 'lit';

export const settingsFormStyles = css`
  /* The frame's font is narrow, and hard to read at the editors' size. */
  .hint,
  small {
    font-size: 13px;
  }
  .buttons {
    margin-top: 8px;
  }
  .palettes {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(max(22%, 116px), 1fr));
    gap: 2px;
  }
  .palettes .picture {
    font-size: 14px;
  }
  /* The swatches in their order: an elbow, two sidebar blocks and three buttons. */
  .palette {
    display: grid;
    grid-template: 18px repeat(3, 14px) / 28% 1fr;
    gap: 3px 0;
    position: relative;
    margin-bottom: 4px;
    padding: 8px;
    border-radius: 8px;
    background: #000;
    direction: ltr;
    forced-color-adjust: none;
  }
  .palette i:nth-child(1) {
    grid-area: 1 / 1 / 3 / 3;
    position: relative;
    border-top-left-radius: 16px;
  }
  .palette i:nth-child(1)::after {
    content: '';
    position: absolute;
    inset: 8px -1px -1px 28%;
    border-top-left-radius: 8px;
    background: #000;
  }
  .palette i:nth-child(2) {
    grid-area: 3 / 1;
  }
  .palette i:nth-child(3) {
    grid-area: 4 / 1;
  }
  .palette i:nth-child(n + 4) {
    position: relative;
    grid-column: 2;
    margin-left: 8px;
    border-radius: 7px;
  }
  .palette i:nth-child(4) {
    grid-row: 2;
  }
`;

export const dialogStyles = css`
  ha-dialog {
    --mdc-dialog-min-width: min(600px, 92vw);
    --mdc-dialog-max-width: min(600px, 92vw);
    --mdc-dialog-max-height: calc(100% - 72px);
    --vertical-align-dialog: flex-start;
    --dialog-surface-margin-top: 40px;
    --dialog-content-padding: 0 24px 8px;
  }
  @media (max-width: 450px), (max-height: 500px) {
    ha-dialog {
      --dialog-surface-margin-top: 0px;
      --dialog-content-padding: 0 12px 8px;
    }
    .older {
      --mdc-dialog-min-width: 100vw;
      --mdc-dialog-max-width: 100vw;
      --mdc-dialog-min-height: 100%;
      --mdc-dialog-max-height: 100%;
      --ha-dialog-border-radius: 0;
    }
  }
  .content {
    min-height: min(380px, 50vh);
    align-content: start;
    color: var(--primary-text-color);
  }
  .footer {
    width: 100%;
    text-align: start;
    white-space: normal;
  }
  .footer .buttons {
    justify-content: flex-end;
  }
  .footer .pill {
    min-height: 44px;
    padding: 0 24px;
    border-radius: 22px;
  }
  .footer .main {
    border-color: transparent;
    color: var(--card-background-color, #fff);
  }
  .footer .pill.main,
  .footer .pill.main:enabled:hover {
    background: var(--primary-text-color, #000);
  }
  .footer .pill:focus-visible {
    outline-offset: 2px;
  }
  .close .icon {
    width: 48px;
    height: 48px;
  }
`;
