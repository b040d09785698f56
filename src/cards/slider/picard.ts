import { html, nothing } from 'lit';
import { cssLength, styleText } from '../../theme/css.js';
import { gaugeLayer, renderBar, renderScale } from './gauge.js';
import { renderPills } from './pills.js';
import { renderBands, renderCaptions, renderMarkers } from './ranges.js';
import { bandsOf, paint, renderLayer, type Drawing, type Scene } from './scene.js';
import { isName, placedOnTrack } from './texts.js';

const CAPS = ['upper near', 'upper far', 'lower near', 'lower far'];

function renderFrame(scene: Scene): unknown {
  const { config, style } = scene;
  const main = paint(scene, style.border?.top?.color) ?? 'var(--lcards-frame-5)';
  const colors = styleText({
    '--near': main,
    '--far': paint(scene, style.border?.bottom?.color) ?? 'var(--lcards-gray-medium-light)',
    '--frame': paint(scene, style.range?.frame?.color) ?? main,
    '--spine': paint(scene, style.solid_bar?.color) ?? main,
    '--lamp': paint(scene, style.animation?.indicator?.color) ?? scene.tone,
    '--round': `${config.animation_speed ?? 2}s`,
  });
  const hasBands = bandsOf(style.ranges, scene).length > 0;
  return html`<div class="picard" style=${colors}>
    ${CAPS.map((place) => html`<div class="cap ${place}"></div>`)}
    <div class="range-frame ${hasBands ? 'hollow' : ''}"></div>
    <div class="spine"></div>
    ${config.show_animation === false ? nothing : html`<div class="lamps"><i></i><i></i><i></i></div>`}
  </div>`;
}

/** An upright gauge in a frame: from the left, the value, a column of bands, and a ruler or pills. */
export function drawPicard(scene: Scene): Drawing {
  const { style } = scene;
  const { color, gap = 2 } = style.range?.border ?? {};
  const bands = renderBands(scene, style.range?.opacity ?? 1, {
    'border-inline': `${cssLength(gap / 2)} solid ${paint(scene, color) ?? 'transparent'}`,
    'background-clip': 'padding-box',
  });
  const isGauge = scene.trackType === 'gauge';
  const scale = isGauge
    ? gaugeLayer(scene, [renderScale(scene), renderMarkers(scene), renderCaptions(scene)])
    : renderPills(scene);
  const isUnderText = style.track?.under_text;
  return {
    classes: 'in-picard',
    track: html`
      <div class="range-column">${renderLayer(bands)}</div>
      <div class="value-column">${isGauge ? gaugeLayer(scene, renderBar(scene, '100%')) : nothing}</div>
      <div class="scale-column ${isGauge ? '' : 'apart'}">${scale}</div>
    `,
    frame: renderFrame(scene),
    texts: scene.texts.map((text) => {
      if (isUnderText) return placedOnTrack(text);
      const zone = isName(text) ? 'bottom' : 'top';
      return text.position ? text : { zone, position: 'center-left', ...text };
    }),
    zones: {
      top: { left: '57%', top: '3%', height: '9%' },
      bottom: { left: '57%', top: '86%', height: '9%' },
      track: { top: '12%', bottom: '14.5%' },
      inside: { top: '3%', bottom: '5.5%', padding: 8 },
    },
    defaultZone: 'inside',
    minHeight: 320,
    isClipped: true,
  };
}
