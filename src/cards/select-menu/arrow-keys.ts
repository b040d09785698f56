const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/**
 * Where a key moves from the item at `from`: to the nearest that lies that way, or where none
 * does, to the next in order. `undefined` for any other key.
 */
export function moveBy(
  key: string,
  from: number,
  places: { x: number; y: number }[],
): number | undefined {
  if (key === 'Home') return 0;
  if (key === 'End') return places.length - 1;
  const [step, start] = [STEPS[key], places[from]];
  if (!step || !start) return undefined;
  const isHorizontal = key === 'ArrowLeft' || key === 'ArrowRight';
  const [along, across] = isHorizontal ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const [nearest] = places
    .map((place, at) => ({
      at,
      distance: (place[along] - start[along]) * step,
      isInLine: Math.abs(place[across] - start[across]) < 2,
    }))
    .filter(({ distance, isInLine }) => isInLine && distance > 1)
    .sort((a, b) => a.distance - b.distance);
  return nearest?.at ?? (from + step + places.length) % places.length;
}
