/** Where a path from `linePath` crosses `x`, or `undefined` in a gap. */
export function heightAt(path: string, x: number): number | undefined {
  let [fromX, fromY] = [NaN, NaN];
  for (const [, command, written = ''] of path.matchAll(/([MLC])([^MLCZ]+)/g)) {
    const numbers = written.split(',').map(Number);
    const [toX = NaN, toY = NaN] = numbers.slice(-2);
    if (command !== 'M' && fromX <= x && x < toX) {
      // The control points of a monotone curve are evenly spaced in x.
      const share = (x - fromX) / (toX - fromX);
      const rest = 1 - share;
      if (command === 'L') return rest * fromY + share * toY;
      const [, first = NaN, , second = NaN] = numbers;
      return (
        rest ** 3 * fromY + 3 * rest * share * (rest * first + share * second) + share ** 3 * toY
      );
    }
    [fromX, fromY] = [toX, toY];
  }
  return undefined;
}
