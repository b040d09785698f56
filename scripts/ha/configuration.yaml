# No `default_config:`, which scans the network.
homeassistant:
  name: Starship
  latitude: 35.68
  longitude: 139.69
  elevation: 40
  unit_system: metric
  currency: JPY
  country: JP
  # The test browser is on UTC, so code that mixes the two zones up fails.
  time_zone: Asia/Tokyo
  packages: !include_dir_named packages

frontend:
history:
recorder:
  exclude:
    entity_globs: [sensor.unrecorded_*]
demo:
# Adds rooms and their entities on request: see furnish.ts. It also writes their past: see past.ts.
test_home:

input_select:
  lcards_alert_mode:
    name: Alert mode
    options: [green_alert, red_alert, yellow_alert, blue_alert, gray_alert, black_alert]
  lcards_alert_transition_style:
    name: Alert transition
    options: ['off', blur_fade, fade_only, flash, color_bleed, flicker, static, wipe]
  ship_mode:
    name: Ship mode
    options: [Cruise, Survey, Docked, Night]

input_text:
  lcards_alert_message:
    name: Alert message
    initial: ''
    max: 255
  captains_log:
    name: Captain's log
    initial: All quiet
    max: 255

input_boolean:
  shields:
    name: Shields
  transporter:
    name: Transporter
  leak:
    name: Leak
  smoke:
    name: Smoke

input_number:
  warp_factor:
    name: Warp factor
    min: 0
    max: 10
    step: 0.5
    initial: 5

input_button:
  hail:
    name: Hail

counter:
  torpedoes:
    name: Torpedoes

scene:
  - name: Night watch
    entities:
      light.ceiling_lights: 'off'
      light.kitchen_lights: 'off'

script:
  raise_shields:
    alias: Raise shields
    sequence:
      - action: input_boolean.turn_on
        target: { entity_id: input_boolean.shields }
  lower_shields:
    alias: Lower shields
    sequence:
      - action: input_boolean.turn_off
        target: { entity_id: input_boolean.shields }

alert:
  leak:
    name: Water leak
    entity_id: input_boolean.leak
    repeat: 60
  smoke:
    name: Smoke
    entity_id: input_boolean.smoke
    repeat: 60
    can_acknowledge: false
