import { own } from '../../core/objects.js';

/** Apple's symbols that phone notifications often use, each with the nearest of HA's icons. */
const NEAREST: Record<string, string> = {
  alarm: 'alarm',
  bell: 'bell',
  'bell.slash': 'bell-off',
  bolt: 'flash',
  camera: 'camera',
  car: 'car',
  checkmark: 'check',
  clock: 'clock-outline',
  drop: 'water',
  envelope: 'email',
  exclamationmark: 'alert',
  flame: 'fire',
  house: 'home',
  key: 'key',
  lightbulb: 'lightbulb',
  'lightbulb.slash': 'lightbulb-off',
  lock: 'lock',
  'lock.open': 'lock-open',
  phone: 'phone',
  power: 'power',
  shield: 'shield',
  speaker: 'volume-high',
  'speaker.slash': 'volume-off',
  trash: 'delete',
  video: 'video',
  xmark: 'close',
  zzz: 'sleep',
};

/** The icon that HA can draw for a button. An Apple symbol with no near one gets none. */
export function buttonIcon(icon: string | undefined): string | undefined {
  if (!icon?.startsWith('sfsymbols:')) return icon;
  // These parts change only how a symbol is drawn. Others, such as `slash`, change its meaning.
  const name = icon.slice('sfsymbols:'.length).replace(/\.(fill|circle|square|triangle)\b/g, '');
  const nearest = own(NEAREST, name);
  return nearest && `mdi:${nearest}`;
}
