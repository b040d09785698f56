// Presets that take an element through several places or steps.
import { isDict, mapValues, omit, toList, type Dict } from '../../core/objects.js';
import { cssEasing } from './easing.js';
import { findAll, Params, times, type Part, type Preset } from './motion.js';
import { keyframeOf, restingValue } from './properties.js';

const STEP_SETTINGS = ['targets', 'target', 'params', 'duration', 'delay', 'ease', 'offset', 'at'];
const CHAOS_RANGES: Dict = { x: [-50, 50], y: [-50, 50], rotate: [-15, 15] };

/** A step starts at a time, some time after the last (`+=200`), or with the last (`<<`). */
function startOf(written: unknown, last: { start: number; end: number }): number {
  if (typeof written === 'number') return written;
  if (written === '<<') return last.start;
  const [, sign, gap] = /^([-+])=(\d+)$/.exec(String(written)) ?? [];
  return Math.max(0, last.end + (sign ? Number(`${sign}${gap}`) : 0));
}

/** Each step goes on from where the steps before it left its element. */
function partsOfSteps(steps: Dict[], element: Element, duration: number, ease: unknown): Part[] {
  const changesOf = (step: Dict): Dict =>
    omit({ ...step, ...(isDict(step.params) && step.params) }, STEP_SETTINGS);
  const targetsOf = ({ targets, target = targets }: Dict): Element[] =>
    target ? toList(target).flatMap((each) => findAll(element, String(each))) : [element];
  const reached = new Map<Element, Dict>();
  for (const step of steps) {
    for (const target of targetsOf(step)) {
      const resting = mapValues(changesOf(step), (_, name) => restingValue(name, target));
      reached.set(target, { ...reached.get(target), ...resting });
    }
  }
  const last = { start: 0, end: 0 };
  return steps.flatMap((step) => {
    const settings = new Params({ ...(isDict(step.params) && step.params), ...step });
    last.start = startOf(step.offset ?? step.at, last) + settings.number('delay', 0);
    last.end = last.start + settings.number('duration', duration);
    return targetsOf(step).map((target): Part => {
      const before = reached.get(target) ?? {};
      const courses = mapValues(changesOf(step), (value, name): unknown[] =>
        Array.isArray(value) ? value : [before[name], value],
      );
      const length = Math.max(2, ...Object.values(courses).map((course) => course.length));
      const states = times(length, (at) => [
        { ...before, ...mapValues(courses, (course) => course[Math.min(at, course.length - 1)]) },
      ]);
      reached.set(target, states[states.length - 1] ?? before);
      return {
        element: target,
        frames: states.map((state) => keyframeOf(state, target)),
        start: last.start,
        duration: last.end - last.start,
        ease: cssEasing(settings.given.ease ?? ease),
      };
    });
  });
}

const sequence: Preset = (p, element) => {
  const steps = toList(p.given.steps).filter(isDict);
  const parts = partsOfSteps(steps, element, p.number('duration', 2000), p.given.ease ?? 'outQuad');
  const changes = parts.filter((part) => part.element === parts[0]?.element);
  const flashes = changes.reduce((sum, { frames }) => sum + frames.length - 1, 0);
  return { frames: [], duration: 0, parts, holds: true, flashes };
};

/** The path that a selector picks beside the element, or one made from path data. */
function pathFor(written: string, element: Element): SVGGeometryElement {
  if (/^\s*m[\s\d.-]/i.test(written)) {
    const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
    path.setAttribute('d', written);
    return path;
  }
  const root = element.shadowRoot ?? (element.getRootNode() as ParentNode);
  const found = written && root.querySelector(written);
  if (found instanceof SVGGeometryElement) return found;
  throw new Error(`It has no path "${written}".`);
}

export const PATH_PRESETS: Record<string, Preset> = {
  sequence,
  'timeline-cascade': sequence,
  'timeline-attention': (p, element) => {
    const reach = p.number('shake_intensity', 5);
    const steps = [
      { scale: p.number('scale_max', 1.15), duration: p.number('duration_scale', 200) },
      { x: [0, reach, -reach, reach, 0], duration: p.number('duration_shake', 300) },
      { scale: 1, duration: p.number('duration_settle', 400) },
    ];
    return { frames: [], duration: 0, parts: partsOfSteps(steps, element, 0, 'inOutSine') };
  },
  chaos: (p, element) => {
    const ranges = { ...CHAOS_RANGES, ...(isDict(p.given.range) && p.given.range) };
    const names = toList(p.given.properties ?? Object.keys(CHAOS_RANGES)).map(String);
    const within = (range: unknown): number => {
      const [low = 0, high = 0] = toList(range).map(Number);
      return low + Math.random() * (high - low);
    };
    const step = (valueOf: (name: string) => unknown): Dict => ({
      ...Object.fromEntries(names.map((name) => [name, valueOf(name)])),
      duration: within([p.number('duration_min', 200), p.number('duration_max', 800)]),
    });
    const steps = [
      ...times(12, () => [step((name) => within(ranges[name]))]),
      step((name) => restingValue(name, element)),
    ];
    const parts = partsOfSteps(steps, element, 0, p.given.ease ?? 'inOutQuad');
    return { frames: [], duration: 0, parts, loops: true, flashes: steps.length };
  },
  motionpath: (p, element) => {
    const path = pathFor(p.text('path', p.text('path_selector', '')), element);
    const length = path.getTotalLength();
    let angle = 0;
    // Safari 15 has no `offset-path`, so the path is sampled.
    const frames = times(50, (at, of) => {
      const along = (length * at) / (of - 1);
      const [behind, here, ahead] = [-1, 0, 1].map((step) =>
        path.getPointAtLength(along + step),
      ) as [DOMPoint, DOMPoint, DOMPoint];
      const turn = Math.atan2(ahead.y - behind.y, ahead.x - behind.x) - angle;
      if (p.given.rotate !== false) angle += Math.atan2(Math.sin(turn), Math.cos(turn));
      const transform = `translate(${here.x}px,${here.y}px) rotate(${angle}rad)`;
      return [
        { ...keyframeOf({ transformOrigin: p.text('anchor', '50% 50%') }, element), transform },
      ];
    });
    return { frames, duration: 4000, holds: true };
  },
};
