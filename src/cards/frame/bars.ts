import { html, type TemplateResult } from 'lit';

/**
 * An elbow and its bar, in one segment for each column with a narrow piece between them.
 * `first` is the place of its second segment's colour among the frame's five.
 */
function renderBar(name: string, count: number, first: number): TemplateResult {
  // The first colour is the elbows' own.
  const color = (at: number): number => ((first + at - 2) % 4) + 2;
  const segments = Array.from(
    { length: count - 1 },
    (_, at) => html`<i class="chip c${color(at + 2)}"></i><i class="segment c${color(at)}"></i>`,
  );
  return html`<div class="bar ${name}" aria-hidden="true"><i class="elbow"></i>${segments}</div>`;
}

/** All of the frame's shape that has no words on it. Each bar has this many segments. */
export const renderBars = (segments: number): TemplateResult =>
  html`${renderBar('upper', segments, 4)}${renderBar('lower', segments, 5)}
    ${renderBar('foot', segments, 2)}<i class="spine"></i>`;
