import { html, type TemplateResult } from 'lit';

/**
 * An elbow and its bar, in one segment for each column with a narrow piece between them.
 * `first` is the place of its second segment's colour among the frame's five.
 */
export function renderBar(name: string, columns: number, first: number): TemplateResult {
  const color = (at: number): number => ((first + at - 1) % 5) + 1;
  const segments = Array.from(
    { length: Math.max(columns, 2) - 1 },
    (_, at) => html`<i class="chip c${color(at + 2)}"></i><i class="segment c${color(at)}"></i>`,
  );
  return html`<div class="bar ${name}" aria-hidden="true"><i class="elbow"></i>${segments}</div>`;
}
