import { gallery, named, type FitCase } from '../case.js';

const type = 'custom:lcards-data-grid';

const grids = [
  named('no options', { type }),
  named('many columns', { type, format: 'hex', grid: { rows: 3, columns: 30 } }),
  named('half a section', { type, grid: { rows: 4 }, grid_options: { columns: 6 } }),
  named('missing entity', {
    type,
    data_mode: 'data',
    header_row: true,
    rows: [['System', 'State'], ['Warp core', 'sensor.no_such_thing'], ['Short row']],
  }),
  named('long text', {
    type,
    data_mode: 'data',
    style: { white_space: 'normal' },
    rows: [['The temperature outside the main shuttle bay', 'sensor.outside_temperature']],
  }),
  named('empty target', {
    type,
    data_mode: 'data',
    rows: [{ target: { label_id: 'nobody' }, values: ['{entity}'] }],
  }),
];

export const cases: FitCase[] = [{ name: 'data grids', isBrief: true, dashboard: gallery(grids) }];
