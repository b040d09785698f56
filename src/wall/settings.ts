import { boolean, number, object, type Infer } from '../config/schema.js';
import { deepEqual } from '../core/objects.js';
import { Signal } from '../core/signal.js';
import { dashboardSettings } from '../hass/dashboard-settings.js';
import { readSetting, reportSetting } from '../hass/read-setting.js';

/** `lcards.wall` */
export const wallField = object(
  {
    full_screen: boolean({
      default: false,
      doc: "Hides Home Assistant's sidebar and header on framed views. Each device can differ.",
    }),
    idle_minutes: number({
      min: 0,
      default: 0,
      doc: 'Returns to the first view after this many minutes without a touch. 0 is never.',
    }),
  },
  { doc: 'Options for a tablet on the wall.' },
);

type WallSettings = Partial<Infer<typeof wallField>>;

let written: unknown;

/** The wall options of the dashboard on screen, less any that are wrong. */
export const wallSettings: Signal<WallSettings> = new Signal<WallSettings>({}, () => {
  const update = (): void => {
    const { wall } = dashboardSettings.value.settings;
    if (deepEqual(wall, written)) return;
    written = wall;
    const { value = {}, problems } = readSetting(wallField, wall);
    wallSettings.set(value);
    reportSetting('wall', problems);
  };
  const stop = dashboardSettings.subscribe(update);
  update();
  return stop;
});
