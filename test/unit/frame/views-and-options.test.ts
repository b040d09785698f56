import { describe, expect, it } from 'vitest';
import { formatMoment } from '../../../src/cards/frame/clock.js';
import { formatTime } from '../../../src/hass/profile-time.js';
import { listedViews, litView } from '../../../src/cards/frame/navigation.js';
import { checkOptions } from '../../../src/cards/frame/options.js';
import { Reads } from '../../../src/hass/reads.js';
import type { HomeAssistant } from '../../../src/hass/types.js';

describe('the sidebar', () => {
  it('lists the views that HA gives this user a tab for', () => {
    const views = [
      { title: 'Bridge', path: 'bridge' },
      { title: 'Berth', subview: true },
      { title: 'Hidden', visible: false },
      { title: 'Theirs', visible: [{ user: 'other' }] },
      { title: 47, visible: [{ user: 'me' }] },
      { icon: 'mdi:home' },
    ];
    expect(listedViews(views, 'me')).toEqual([
      { index: 0, title: 'Bridge', path: 'bridge' },
      { index: 4, title: '47', path: '4' },
      { index: 5, title: 'View 6', path: '5' },
    ]);
  });

  it.each([
    ['/my-home/rooms', 1],
    ['/my-home/rooms?kiosk#top', 1],
    ['rooms', 1],
    ['/my-home/1', 1],
    ['/my-home', 0],
    ['/my-home/floor', 1],
    ['/other-home/rooms', -1],
    ['/my-home/gone', -1],
    [undefined, -1],
  ])('on a subview that leads back to %s lights view %i', (backPath, lit) => {
    const floor = { path: 'floor', subview: true, back_path: '/my-home/rooms' };
    const views = [{}, { path: 'rooms' }, floor, { subview: true, back_path: backPath }];
    expect(litView(views, 'my-home', 3)).toBe(lit);
  });

  it('lights no listed view where subviews lead back to each other', () => {
    const views = [{}, { subview: true, back_path: '2' }, { subview: true, back_path: '1' }];
    expect(views[litView(views, 'my-home', 1)]).toHaveProperty('subview');
  });
});

describe("the frame's options", () => {
  it("lay a view's over the dashboard's, one by one", () => {
    expect(checkOptions({ label: 'Deck 7', clock: false }, { label: 'Berth' })).toEqual({
      written: { label: 'Berth', clock: false },
      problems: [],
    });
  });

  it('name what is wrong, and keep the rest', () => {
    const { written, problems } = checkOptions({ scale: 9, trim: false }, { clock: 'maybe' });
    expect(written).toEqual({ trim: false });
    expect(problems).toEqual([
      expect.stringMatching(/^lcards\.frame\.scale/),
      expect.stringMatching(/^frame\.clock/),
    ]);
  });
});

describe('the clock', () => {
  const reads = (time_format: string): Reads =>
    new Reads({
      locale: { time_format, time_zone: 'server' },
      config: { time_zone: 'Asia/Tokyo' },
    } as HomeAssistant);
  const time = Date.UTC(2020, 0, 1, 15, 5);

  it.each([
    ['24', /^00:05$/],
    ['12', /^12:05\sAM$/],
    ['language', /^12:05\sAM$/],
  ])("follows the profile's zone and the format %s", (format, shown) => {
    expect(formatTime(reads(format), time)).toMatch(shown);
  });

  it('names the day of a moment that was not today', () => {
    expect(formatMoment(reads('24'), time)).toBe('Thu, Jan 2 00:05');
    expect(formatMoment(reads('24'), Date.now())).toMatch(/^\d\d:\d\d$/);
  });
});
