import { css } from 'lit';

export const frameStyles = css`
  :host {
    --rail: 160px;
    --bar: 28px;
    --bend: 24px;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / var(--rail) minmax(0, 1fr);
    gap: 5px 0;
    box-sizing: border-box;
    height: calc(100vh - var(--safe-area-inset-top, 0px) - var(--safe-area-inset-bottom, 0px));
    height: calc(100dvh - var(--safe-area-inset-top, 0px) - var(--safe-area-inset-bottom, 0px));
    padding: 12px;
    background: #000;
    color: var(--lcards-moonlight);
    color-scheme: dark;
  }
  header, footer {
    grid-column: 1 / -1;
    display: flex;
    gap: 12px;
    height: calc(var(--bar) + var(--bend) + 16px);
  }
  footer { transform: scaleY(-1); height: calc(var(--bar) + var(--bend)); }
  header::after, footer::after {
    content: '';
    width: var(--bar);
    height: var(--bar);
    border-radius: 0 99px 99px 0;
    background: var(--lcards-purple);
  }
  .elbow {
    position: relative;
    flex: 1;
    border-top-left-radius: calc(var(--bar) + var(--bend));
    background: var(--lcards-amber);
  }
  footer .elbow { background: var(--lcards-purple-medium-dark); }
  .elbow::before {
    content: '';
    position: absolute;
    inset: var(--bar) -1px -1px var(--rail);
    border-top-left-radius: var(--bend);
    background: #000;
  }
  .elbow button, nav button {
    width: var(--rail);
    padding: 0 10px 4px;
    border-radius: 0;
    align-items: flex-end;
    justify-content: flex-end;
  }
  .elbow button { position: relative; height: 100%; background: none; color: var(--lcards-on-amber); }
  h1 {
    margin: 0;
    font: 500 calc(var(--bar) * 1.16) / var(--bar) var(--lcards-font);
    text-transform: uppercase;
    color: var(--lcards-amber-medium-light);
  }
  nav { display: flex; flex-direction: column; gap: 5px; }
  nav button { flex: 0 1 68px; min-height: 32px; }
  nav::after { content: ''; flex: 1; background: var(--lcards-gray-medium-dark); }
  main {
    z-index: 1;
    margin: calc(-8px - var(--bend)) 0 calc(8px - var(--bend)) var(--bend);
    padding: 0 4px;
    overflow-y: auto;
    scrollbar-color: var(--lcards-gray-medium-dark) #000;
  }
  section { max-width: 1400px; margin-bottom: 28px; }
  h2 {
    display: flex;
    gap: 10px;
    align-items: center;
    margin: 8px 0;
    font: 500 22px / 1.2 var(--lcards-font);
    text-transform: uppercase;
    color: var(--lcards-amber-medium-light);
  }
  h2::before, h2::after { content: ''; height: 19px; }
  h2::before { width: 22px; border-radius: 99px 0 0 99px; background: var(--lcards-amber); }
  h2::after { flex: 1; border-radius: 0 99px 99px 0; background: var(--lcards-gray-dark); }
  @media (max-width: 640px) {
    :host {
      --rail: 72px;
      --bar: 22px;
      --bend: 14px;
      grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
      padding: 8px 8px 0;
    }
    footer, nav::after { display: none; }
    nav { flex-flow: row wrap; }
    nav button {
      flex: 1 0 auto;
      width: min-content;
      min-width: 44px;
      min-height: 46px;
      padding: 0 6px 4px;
      font-size: 15px;
      line-height: 1.1;
      text-align: end;
      white-space: normal;
    }
    nav button:first-child { flex: 0 0 var(--rail); border-bottom-left-radius: 23px; }
    nav button:last-child { padding-right: 14px; border-radius: 0 23px 23px 0; }
    main { margin: 8px 0 0; }
  }
`;
