import { svg } from 'lit';
import { readNumber } from '../../core/number.js';
import { asksFirst, doesSomething, withDefaultEntity } from '../../hass/actions.js';
import { controlOf, isUnavailable, type Control } from '../../hass/domains/index.js';
import type { Reads } from '../../hass/reads.js';
import { t } from '../../i18n/index.js';
import type { Track, TrackSetup } from '../shared/sliding/track.js';
import { keepUnitCase } from '../shared/unit-case.js';
import { partStyle } from './parts.js';
import { boxStyle, onGrid, toolTone } from './shapes.js';
import { nameOf, type Tool } from './tool.js';

type Sending = Pick<TrackSetup, 'actionFor' | 'interval' | 'sendsRelease'>;

/** The tool's actions for while it moves and for its release. */
function actionsOf({ user_actions: given, slider_action: older, entry }: Tool) {
  const drag = given?.drag_action ?? older;
  const moving = withDefaultEntity(drag, older?.entity_id ?? entry.entity);
  const releasing = withDefaultEntity(given?.tap_action, entry.entity);
  const hasOwnAction = doesSomething(moving) || doesSomething(releasing);
  return { moving, releasing, hasOwnAction, interval: drag?.update_interval };
}

/** What a slider sends, and how often. With no action it sets its entity. */
function sendingOf(
  { moving, releasing, hasOwnAction, interval }: ReturnType<typeof actionsOf>,
  { action }: Control,
): Sending | undefined {
  const confirmation = moving?.confirmation ?? releasing?.confirmation;
  if (!hasOwnAction) {
    return (
      action && {
        interval: confirmation ? 0 : interval,
        actionFor: (value, _, low) => ({ ...action(value, low), confirmation }),
      }
    );
  }
  return {
    interval: moving && !asksFirst(moving) ? interval : 0,
    sendsRelease: doesSomething(releasing),
    actionFor: (_, isRelease) => (isRelease && doesSomething(releasing) ? releasing : moving),
  };
}

export function drawSlider(
  tool: Tool,
  slider: Track,
  reads: Reads,
  run: TrackSetup['run'],
  sounds: TrackSetup['sounds'],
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
  const actions = actionsOf(tool);
  const control = controlOf(tool.entity, {
    ...tool.scale,
    attribute: tool.entry.attribute,
    hasOwnAction: actions.hasOwnAction || tool.isDerived,
    temperatureUnit: reads.get('config').unit_system.temperature,
  });
  const sending = sendingOf(actions, control);
  const parsed = readNumber(tool.state);
  const derived = Number.isNaN(parsed) ? undefined : parsed;
  slider.update({
    control: tool.isDerived ? { ...control, value: derived } : control,
    // HA's words for the entity would not suit a value that was derived from it.
    entity: tool.isDerived ? undefined : tool.entity,
    reads,
    unit: tool.entry.unit ?? tool.entry.unit_of_measurement,
    ...sending,
    isVertical,
    isBackward: isVertical,
    sounds,
    run,
    valueAt(event, element) {
      const matrix = element.parentElement?.querySelector('svg')?.getScreenCTM()?.inverse();
      const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix);
      return (
        control.min + (0.5 + (isVertical ? cy - y : x - cx) / length) * (control.max - control.min)
      );
    },
  });

  const { from, to: fraction } = slider.filled;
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
  const text = slider.text ?? '–';
  const [x, y] = label.placement === 'thumb' ? pointAt(fraction) : [label.cx ?? cx, label.cy ?? cy];
  const style = boxStyle(cx, cy, ...sized(capture, length + 8, 20));
  return [
    onGrid([
      rect('track', 0.5, oriented(length, thickness), track.radius, '#8884'),
      tool.show?.active === false
        ? ''
        : rect(
            'active',
            (from + fraction) / 2,
            oriented(length * (fraction - from), thickness),
            track.radius,
            toolTone(tool),
          ),
      (control.low === undefined ? [fraction] : [from, fraction]).map((at) =>
        rect('thumb', at, sized(thumb, 4, 14), thumb.radius, 'currentColor'),
      ),
      (label.placement ?? 'none') === 'none'
        ? ''
        : svg`<text x=${x} y=${y} style=${partStyle(tool, 'label')}>${keepUnitCase(text, 'svg')}</text>`,
    ]),
    slider.render(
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
