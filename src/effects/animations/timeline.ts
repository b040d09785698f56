import type { Part } from './motion.js';

export const lengthOf = (parts: Part[]): number =>
  Math.max(1, ...parts.map(({ start, duration }) => start + duration));

/**
 * The keyframes of each element over the whole length of the parts. With one timing for all, they
 * repeat together. An element rests before, between and after its own parts.
 */
export function keyframesByElement(parts: Part[]): Map<Element, Keyframe[]> {
  const length = lengthOf(parts);
  const all = new Map<Element, Keyframe[]>();
  for (const { element, frames, start, duration, ease = 'linear' } of parts) {
    const own = all.get(element) ?? [{ ...frames[0], offset: 0 }];
    all.set(element, own);
    const add = (frame: Keyframe | undefined, time: number): void => {
      const offset = Math.min(1, Math.max(own[own.length - 1]?.offset ?? 0, time / length));
      own.push({ ...frame, offset, easing: ease });
    };
    add(own[own.length - 1], start);
    frames.forEach((frame, at) =>
      add(frame, start + duration * (frame.offset ?? at / Math.max(1, frames.length - 1))),
    );
  }
  for (const own of all.values()) own.push({ ...own[own.length - 1], offset: 1 });
  return all;
}
