# A console for a wall tablet. Each view is a frame, and the sidebar lists them.
title: Wall panel
lcards:
  frame:
    label: LCARS 47
    status: "{{ states('input_text.captains_log') }}"
  alert_overlay:
    sources:
      - entity: alert.leak
  templates:
    heading:
      preset: bar-label-lozenge
      min_height: 24
      style: { card: { color: { background: '[[fill]]' } } }
    level:
      style: { track: { segments: { gradient: { start: '[[from]]', end: '[[to]]' } } } }
    lamp:
      template: level
      variables: { from: var(--lcards-orange), to: var(--lcards-yellow) }
    flow:
      template: level
      variables: { from: var(--lcards-blue), to: var(--lcards-purple) }
    upright:
      orientation: vertical
      style: { track: { segments: { count: 12 } } }
    dial:
      defaults: { min: 0, max: 100 }
      position: { cx: '[[x]]', cy: 48, scale: 0.94 }
      tools:
        - type: segarc
          entity_index: '[[index]]'
          position: { radius: 48, width: 11 }
          scale: { min: '[[min]]', max: '[[max]]' }
          segments:
            colorlist: { gap: 3, colors: '[[colors]]' }
        - { type: state, entity_index: '[[index]]', styles: { state: { font-size: 22em } } }
        - { type: name, entity_index: '[[index]]', position: { cy: 88 } }
  rules:
    - name: The security headings turn red while the shields are up
      conditions: { entity: input_boolean.shields, state: 'on' }
      targets: { tags: [security] }
      patches: { style: { card: { color: { background: var(--lcards-red) } } } }
views:
  - title: Operations
    path: operations
    type: custom:lcards-frame
    badges: &readings
      - { type: entity, entity: sensor.power_consumption, name: Power }
      - { type: entity, entity: sensor.carbon_dioxide, name: CO₂ }
      - { type: entity, entity: weather.demo_weather_south, name: Weather }
    sections:
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-blue) }
            label: Life support
          - type: custom:lcards-toolset
            aspectratio: 2/1
            grid_options: { columns: full, rows: 3 }
            entities:
              - { entity: sensor.outside_temperature, name: Outside }
              - { entity: sensor.outside_humidity, name: Humidity }
            layout:
              toolsets:
                - template: dial
                  variables:
                    x: 48
                    index: 0
                    min: -10
                    max: 35
                    colors:
                      - var(--lcards-blue)
                      - var(--lcards-blue-light)
                      - var(--lcards-amber-light)
                      - var(--lcards-amber)
                      - var(--lcards-orange)
                - template: dial
                  variables:
                    x: 152
                    index: 1
                    colors:
                      - var(--lcards-purple-lightest)
                      - var(--lcards-purple-light)
                      - var(--lcards-purple-medium-light)
                      - var(--lcards-purple)
                      - var(--lcards-purple-medium-dark)
          - type: custom:lcards-slider
            entity: climate.hvac
            preset: gauge
            label: Cabin
            control: { min: 15, max: 30 }
            grid_options: { columns: full, rows: 1 }
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-amber) }
            label: Illumination
          - type: custom:lcards-button
            grid_options: { columns: 6, rows: 1 }
            entity: light.ceiling_lights
            label: Bridge
          - type: custom:lcards-button
            grid_options: { columns: 6, rows: 1 }
            entity: light.bed_light
            label: Berth
          - type: custom:lcards-button
            grid_options: { columns: 6, rows: 1 }
            entity: light.kitchen_lights
            label: Galley
          - type: custom:lcards-button
            grid_options: { columns: 6, rows: 1 }
            entity: scene.night_watch
            label: Night
            icon: mdi:weather-night
          - type: custom:lcards-slider
            template: lamp
            grid_options: { columns: full, rows: 1 }
            entity: light.ceiling_lights
            label: Bridge
          - type: custom:lcards-slider
            template: lamp
            grid_options: { columns: full, rows: 1 }
            entity: light.kitchen_lights
            label: Galley
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-orange) }
            label: Security
            tags: [security]
          - type: custom:lcards-button
            grid_options: { columns: 6, rows: 1 }
            entity: lock.front_door
            label: Airlock
          - type: custom:lcards-button
            grid_options: { columns: 6, rows: 1 }
            entity: cover.garage_door
            label: Hangar
          - type: custom:lcards-button
            grid_options: { columns: 6, rows: 1 }
            entity: input_boolean.shields
            label: Shields
            icon: mdi:shield
          - type: custom:lcards-button
            grid_options: { columns: 6, rows: 1 }
            label: Alert
            icon: mdi:alert
            style: { card: { color: { background: var(--lcards-red) } } }
            tap_action:
              action: perform-action
              perform_action: input_select.select_option
              target: { entity_id: input_select.lcards_alert_mode }
              data: { option: red_alert }
          - type: custom:lcards-slider
            template: flow
            grid_options: { columns: full, rows: 1 }
            entity: cover.living_room_window
            label: Viewport
          - type: custom:lcards-slider
            template: flow
            grid_options: { columns: full, rows: 1 }
            entity: cover.hall_window
            label: Blast door
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-purple) }
            label: Helm
          - type: custom:lcards-select-menu
            entity: input_select.ship_mode
            grid: { columns: 2, gap: 6 }
            grid_options: { columns: full, rows: 2 }
          - type: custom:lcards-slider
            template: flow
            grid_options: { columns: full, rows: 1 }
            entity: humidifier.humidifier
            label: Humidifier
          - type: custom:lcards-button
            entity: fan.ceiling_fan
            label: Ventilation
            grid_options: { columns: full, rows: 1 }
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-amber-light) }
            label: Comms
          - type: custom:lcards-button
            component: dpad
            grid_options: { columns: 6, rows: 4 }
            dpad:
              segments:
                default: { style: { fill: var(--lcards-purple) } }
                center:
                  label: Play or pause
                  entity: media_player.living_room
                  icon: mdi:play-pause
                  style: { fill: var(--lcards-amber) }
                  tap_action:
                    entity: media_player.living_room
                    perform_action: media_player.media_play_pause
                up:
                  label: Louder
                  style: &arm { fill: var(--lcards-amber-light) }
                  tap_action:
                    entity: media_player.living_room
                    perform_action: media_player.volume_up
                down:
                  label: Softer
                  style: *arm
                  tap_action:
                    entity: media_player.living_room
                    perform_action: media_player.volume_down
                left:
                  label: Previous
                  style: *arm
                  tap_action:
                    entity: media_player.walkman
                    perform_action: media_player.media_previous_track
                right:
                  label: Next
                  style: *arm
                  tap_action:
                    entity: media_player.walkman
                    perform_action: media_player.media_next_track
          - type: custom:lcards-slider
            template: upright
            grid_options: { columns: 3, rows: 4 }
            entity: media_player.living_room
            label: Audio
          - type: custom:lcards-slider
            template: upright
            grid_options: { columns: 3, rows: 4 }
            entity: input_number.warp_factor
            label: Warp
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-blue-medium-light) }
            label: Stations
          - type: custom:lcards-flex-table
            look: lcars
            grid_options: { columns: full, rows: 4 }
            entities: { include: [lock.*, binary_sensor.*], exclude: '*battery*' }
            max_rows: 6
            auto_format: true
            columns:
              - { name: Station, data: name }
              - { name: Status, data: state, align: right }

  - title: Lights
    path: lights
    type: custom:lcards-frame
    badges: *readings
    sections:
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-amber) }
            label: Bridge
          - type: custom:lcards-button
            entity: light.ceiling_lights
            label: Lights
            grid_options: { columns: full, rows: 1 }
          - type: custom:lcards-slider
            template: lamp
            grid_options: { columns: full, rows: 1 }
            entity: light.ceiling_lights
            label: Level
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-purple) }
            label: Galley
          - type: custom:lcards-button
            entity: light.kitchen_lights
            label: Lights
            grid_options: { columns: full, rows: 1 }
          - type: custom:lcards-slider
            template: lamp
            grid_options: { columns: full, rows: 1 }
            entity: light.kitchen_lights
            label: Level
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-blue) }
            label: Berth
          - type: custom:lcards-button
            entity: light.bed_light
            label: Lights
            grid_options: { columns: full, rows: 1 }
          - type: custom:lcards-slider
            template: lamp
            grid_options: { columns: full, rows: 1 }
            entity: light.bed_light
            label: Level

  - title: Climate
    path: climate
    type: custom:lcards-frame
    badges: *readings
    sections:
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-blue) }
            label: Cabin
          - type: thermostat
            entity: climate.hvac
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-purple) }
            label: Outside
          - type: weather-forecast
            entity: weather.demo_weather_south
            forecast_type: daily
          - type: custom:lcards-slider
            template: flow
            grid_options: { columns: full, rows: 1 }
            entity: humidifier.humidifier
            label: Humidifier
          - type: custom:lcards-button
            entity: fan.ceiling_fan
            label: Ventilation
            grid_options: { columns: full, rows: 1 }

  - title: Security
    path: security
    type: custom:lcards-frame
    badges: *readings
    sections:
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-orange) }
            label: Access
            tags: [security]
          - type: custom:lcards-button
            entity: lock.front_door
            label: Airlock
            grid_options: { columns: full, rows: 1 }
          - type: custom:lcards-button
            entity: lock.kitchen_door
            label: Galley hatch
            grid_options: { columns: full, rows: 1 }
          - type: custom:lcards-button
            entity: cover.garage_door
            label: Hangar
            grid_options: { columns: full, rows: 1 }
          - type: custom:lcards-button
            entity: input_boolean.shields
            label: Shields
            grid_options: { columns: full, rows: 1 }
      - type: grid
        cards:
          - type: custom:lcards-button
            template: heading
            grid_options: { columns: full, rows: auto }
            variables: { fill: var(--lcards-blue-medium-light) }
            label: Stations
          - type: custom:lcards-flex-table
            look: lcars
            grid_options: { columns: full, rows: auto }
            entities:
              { include: [lock.*, binary_sensor.*, alarm_control_panel.*], exclude: '*battery*' }
            max_rows: 7
            auto_format: true
            columns:
              - { name: Station, data: name }
              - { name: Status, data: state, align: right }
