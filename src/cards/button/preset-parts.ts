import type { Dict } from '../../core/objects.js';

export type Side = 'left' | 'right';

export function rounded(ends: Side[], radius: number): Dict {
  const [left, right] = (['left', 'right'] as const).map((end) =>
    ends.includes(end) ? radius : 0,
  );
  const corners = { top_left: left, top_right: right, bottom_right: right, bottom_left: left };
  return { style: { border: { radius: corners } } };
}

export const filledWith = (background: string): Dict => ({
  style: { card: { color: { background } } },
});
