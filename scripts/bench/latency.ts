import { load, type Rig, type Sample, type Subject } from './measure.js';
import { median } from './report.js';
import { range } from './work.js';

export interface Appearance extends Subject {
  trigger: { entityId: string; on: string; off: string };
  /** The element under which a text matching /alert/i appears. */
  root: string;
}

const SLOWDOWN = 4;
const RAISES = 5;

/** From the arrival of the state change to the end of the first frame that holds the text. */
const stopwatch = (entityId: string): string => `(root) => {
  const showsText = (node) =>
    node instanceof Text
      ? /alert/i.test(node.data) && node.parentElement?.getBoundingClientRect().height > 1
      : [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].some(showsText);
  const { socket } = document.querySelector('home-assistant').hass.connection;
  window.appeared = new Promise((resolve) => {
    socket.addEventListener('message', function onMessage({ data, timeStamp }) {
      if (!data.includes(${JSON.stringify(entityId)})) return;
      socket.removeEventListener('message', onMessage);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - timeStamp);
      const onFrame = () => (showsText(root) ? port2.postMessage(0) : requestAnimationFrame(onFrame));
      requestAnimationFrame(onFrame);
      setTimeout(() => resolve(NaN), 30000);
    });
  });
}`;

export async function measureLatency(rig: Rig, subject: Appearance): Promise<Sample> {
  const { entityId, on, off } = subject.trigger;
  await rig.home.setState(entityId, off);
  const { meter, showSubject } = await load(rig, subject);
  await showSubject();
  await meter.cpuWhenQuiet();
  const root = await meter.page.locator(subject.root).first().elementHandle();
  const start = await meter.page.evaluateHandle<(root: unknown) => void>(
    `(() => ${stopwatch(entityId)})()`,
  );

  const times: number[] = [];
  for (const _ of range(RAISES)) {
    await start.evaluate((run, element) => run(element), root);
    await meter.session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
    await rig.home.setState(entityId, on);
    times.push(await meter.page.evaluate<number>('appeared'));
    await meter.session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    await rig.home.setState(entityId, off);
    await meter.cpuWhenQuiet();
  }
  await meter.close();
  if (times.some(Number.isNaN)) throw new Error(`"${subject.name}" never appeared`);
  return { firstAlert: times[0] ?? NaN, laterAlerts: median(times.slice(1)) };
}
