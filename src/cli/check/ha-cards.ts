const words = (text: string): string[] => text.trim().split(/\s+/);
const needing = (keys: string, types: string): [string, string[][]][] =>
  words(types).map((type) => [type, keys ? words(keys).map((key) => key.split('|')) : []]);

/** HA's own cards as of 2026.12, with the keys each needs. Of `a|b`, one is enough. */
export const HA_CARDS = new Map([
  ...needing(
    'entity',
    `alarm-panel entity entity-button gauge humidifier light media-control picture-entity
     plant-status sensor thermostat tile weather-forecast`,
  ),
  ...needing(
    'entities',
    'calendar entities entity-filter glance history-graph statistics-graph toggle-group',
  ),
  ...needing('cards', 'grid horizontal-stack vertical-stack'),
  ...needing('area', 'area'),
  ...needing('conditions card', 'conditional'),
  ...needing('url', 'iframe'),
  ...needing('entities|target', 'logbook'),
  ...needing('entities|geo_location_sources|show_all', 'map'),
  ...needing('content', 'markdown'),
  ...needing('image|image_entity', 'picture'),
  ...needing('elements image|image_entity|camera_image|state_image', 'picture-elements'),
  ...needing('entities image|image_entity|camera_image|state_image', 'picture-glance'),
  ...needing('entity stat_type period', 'statistic'),
  ...needing(
    '',
    `alert button clock date discovered-devices distribution empty-state error heading home-summary
     recovery-mode repairs section shopping-list shortcut starting timer-list todo-list updates
     energy-carbon-consumed-gauge energy-compare energy-date-selection energy-devices-detail-graph
     energy-devices-graph energy-distribution energy-gas-graph energy-grid-balance
     energy-grid-neutrality-gauge energy-sankey energy-self-sufficiency-gauge
     energy-solar-consumed-gauge energy-solar-graph energy-sources-table energy-usage-graph
     energy-water-graph gas-flow-sankey gas-sankey power-sankey power-sources-graph
     water-flow-sankey water-sankey`,
  ),
]);

export const HA_VIEWS = ['masonry', 'sections', 'panel', 'sidebar'];
