import { svg } from 'lit';
import type { ActionConfig } from '../../config/action-fields.js';
import {
  withDefaultEntity,
  asksFirst,
  doesSomething,
  type ActionResult,
} from '../../hass/actions.js';
import type { Reads } from '../../hass/reads.js';
import { fractionOf } from '../../core/range.js';
import { controlOf, isUnavailable } from '../../hass/domains/index.js';
import { t } from '../../i18n/index.js';
import type { SliderState, SliderController } from '../shared/sliding/slider-controller.js';
import { renderTrack, withUnit } from '../shared/sliding/track.js';
import { partStyle } from './parts.js';
import { boxStyle, onGrid, toolTone } from './shapes.js';
import { nameOf, type Tool } from './tool.js';

type Run = (action: ActionConfig, value: number) => Promise<ActionResult>;

/** What a slider sends while it moves and at its release. With no action it sets its entity. */
function sendingOf(
  tool: Tool,
  fallback: ((value: number) => ActionConfig) | undefined,
  run: Run,
): Pick<SliderState, 'send' | 'interval' | 'sendsRelease'> | undefined {
  const { user_actions: given, slider_action: older, entry } = tool;
  const drag = given?.drag_action ?? older;
  const [moving, releasing] = [
    withDefaultEntity(drag, older?.entity_id ?? entry.entity),
    withDefaultEntity(given?.tap_action, entry.entity),
  ];
  const interval = asksFirst(moving) ? 0 : (drag?.update_interval ?? 250);
  const confirmation = moving?.confirmation ?? releasing?.confirmation;
  if (!doesSomething(moving) && !doesSomething(releasing)) {
    return (
      fallback && {
        interval: confirmation ? 0 : interval,
        send: (value) => run({ ...fallback(value), confirmation }, value),
      }
    );
  }
  return {
    interval: moving ? interval : 0,
    sendsRelease: doesSomething(releasing),
    send: (value, isRelease) =>
      run((isRelease && doesSomething(releasing) ? releasing : moving) ?? {}, value),
  };
}

export function drawSlider(
  tool: Tool,
  slider: SliderController,
  reads: Reads,
  run: Run,
  sounds: SliderState['sounds'],
): unknown {
  const {
    cx = 50,
    cy = 50,
    orientation,
    track = {},
    thumb = {},
    capture = {},
    label = {},
  } = tool.position ?? {};
  const isVertical = orientation === 'vertical';
  /** Width and height, from sizes along and across the track. */
  const oriented = (along: number, across: number): [number, number] =>
    isVertical ? [across, along] : [along, across];
  const sized = (box: typeof track, along: number, across: number): [number, number] => {
    const [width, height] = oriented(along, across);
    return [box.width ?? width, box.height ?? height];
  };
  const [length, thickness] = oriented(...sized(track, 80, 6));
  const control = controlOf(tool.entity, { ...tool.scale, attribute: tool.entry.attribute });
  const sending = sendingOf(tool, control.action, run);
  const parsed = parseFloat(String(tool.state));
  const derived = Number.isNaN(parsed) ? undefined : parsed;
  slider.state = {
    ...control,
    ...(sending ?? { interval: 0, send: (value) => run({}, value) }),
    isVertical,
    sounds,
    value: tool.isDerived ? derived : control.value,
    valueAt(event, element) {
      const matrix = element.parentElement?.querySelector('svg')?.getScreenCTM()?.inverse();
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix);
      return (
        control.min + (0.5 + (isVertical ? cy - y : x - cx) / length) * (control.max - control.min)
      );
    },
  };

  const fraction = fractionOf(slider.value, control);
  const pointAt = (at: number): [number, number] =>
    isVertical ? [cx, cy - (at - 0.5) * length] : [cx + (at - 0.5) * length, cy];
  const rect = (
    part: string,
    at: number,
    [width, height]: number[],
    radius: number | undefined,
    fill: string,
  ): unknown => {
    const [[x, y], w = 0, h = 0] = [pointAt(at), width, height];
    return svg`<rect
      x=${x - w / 2}
      y=${y - h / 2}
      width=${w}
      height=${h}
      rx=${radius ?? Math.min(w, h) / 2}
      style=${partStyle(tool, part, { fill })}
    />`;
  };
  const text =
    slider.value === undefined
      ? '–'
      : withUnit(
          reads,
          slider.value,
          tool.entry.unit ?? tool.entry.unit_of_measurement ?? control.unit,
        );
  const [x, y] = label.placement === 'thumb' ? pointAt(fraction) : [label.cx ?? cx, label.cy ?? cy];
  const style = boxStyle(cx, cy, ...sized(capture, length + 8, 20));
  return [
    onGrid([
      rect('track', 0.5, oriented(length, thickness), track.radius, '#8884'),
      tool.show?.active === false
        ? ''
        : rect(
            'active',
            fraction / 2,
            oriented(length * fraction, thickness),
            track.radius,
            toolTone(tool),
          ),
      rect('thumb', fraction, sized(thumb, 4, 14), thumb.radius, 'currentColor'),
      (label.placement ?? 'none') === 'none'
        ? ''
        : svg`<text x=${x} y=${y} style=${partStyle(tool, 'label')}>${text}</text>`,
    ]),
    renderTrack(
      slider,
      {
        label: nameOf(tool) || t('cards.slider.unnamed'),
        text,
        isLive: !!sending && !isUnavailable(tool.entity),
        style,
      },
      '',
    ),
  ];
}
