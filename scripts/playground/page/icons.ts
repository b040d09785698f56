const BY_DOMAIN: Record<string, string> = {
  alert: 'alert',
  binary_sensor: 'radiobox-blank',
  button: 'button-pointer',
  climate: 'thermostat',
  cover: 'window-shutter',
  fan: 'fan',
  input_boolean: 'toggle-switch-outline',
  input_button: 'button-pointer',
  input_number: 'ray-vertex',
  light: 'lightbulb',
  lock: 'lock',
  media_player: 'cast',
  scene: 'palette',
  script: 'script-text',
  sensor: 'eye',
  switch: 'toggle-switch-variant',
};

const paths = new Map<string, Promise<string>>();

/** The SVG path of `mdi:NAME`, or of the usual icon of `domain:NAME`. */
export function iconPath(icon: string): Promise<string> {
  const [set, key = ''] = icon.split(':');
  const name = set === 'domain' ? (BY_DOMAIN[key] ?? 'bookmark') : key;
  const path =
    paths.get(name) ??
    fetch(`/icon?name=${encodeURIComponent(name)}`).then((response) => response.text());
  paths.set(name, path);
  return path;
}
