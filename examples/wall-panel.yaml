# A full-screen panel for a wall tablet. Below 800 px it folds into one column.
title: Wall panel
lcards:
  alert_overlay:
    sources:
      - entity: alert.leak
  templates:
    heading:
      preset: bar-label-lozenge
      min_height: 24
      style: { card: { color: { background: '[[fill]]' } } }
    bar:
      preset: base
      height: 20
      style: { card: { color: { background: '[[fill]]' } } }
    reading:
      preset: text
      icon: ''
      text:
        label: { position: top-left, font_size: 14, color: var(--secondary-text-color) }
        value: { content: '{entity.state}', position: bottom-left, font_size: 34 }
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
    - name: The frame turns red while the shields are up
      conditions: { entity: input_boolean.shields, state: 'on' }
      targets: { tags: [frame] }
      patches: { style: { card: { color: { background: var(--lcards-red) } } } }
views:
  - title: Operations
    path: operations
    type: custom:lcards-grid-layout
    layout:
      height: fill
      margin: 0
      padding: 10
      card_margin: 0
      gap: 6
      grid-template-columns: 150px 10px 1fr 10px 1fr 10px 1fr
      grid-template-rows: 68px 52px 52px 1fr 52px
      grid-template-areas: |
        "badge . readings readings readings . title"
        "upper upper upper upper upper-a upper-a upper-b"
        "lower lower lower lower lower-a lower-a lower-b"
        "menu . climate . lights . security"
        "foot foot foot foot foot foot foot-a"
      mediaquery:
        '(max-width: 800px)':
          height: auto
          grid-template-columns: 1fr
          grid-template-rows: none
          grid-template-areas: '"title" "readings" "menu" "climate" "lights" "security"'
    cards:
      - type: custom:lcards-button
        preset: base
        text: { label: { content: LCARS 47, position: bottom-right } }
        style: { card: { color: { background: var(--lcards-purple) } } }
        view_layout: { grid-area: badge, show: &wide { mediaquery: '(min-width: 801px)' } }
      - type: custom:lcards-layout-card
        layout_type: grid
        layout:
          {
            margin: 0,
            padding: 0,
            card_margin: 0,
            grid-template-columns: 'repeat(auto-fit, minmax(130px, 1fr))',
          }
        view_layout: { grid-area: readings }
        cards:
          - {
              type: 'custom:lcards-button',
              template: reading,
              entity: sensor.power_consumption,
              label: Power,
            }
          - {
              type: 'custom:lcards-button',
              template: reading,
              entity: sensor.carbon_dioxide,
              label: CO₂,
            }
          - {
              type: 'custom:lcards-button',
              template: reading,
              entity: weather.demo_weather_south,
              label: Weather,
            }
          - type: custom:lcards-button
            template: reading
            label: "{{ now().strftime('%A') }}"
            text: { value: { content: "{{ now().strftime('%H:%M') }}" } }
      - type: custom:lcards-button
        preset: text
        text:
          label:
            {
              content: Operations,
              position: center-right,
              font_size: 56,
              color: "[[[ hass.themes.darkMode ? theme.palette.amber : theme.palette['amber-dark'] ]]]",
            }
        view_layout: { grid-area: title }

      - type: custom:lcards-elbow
        elbow:
          type: footer-left
          segment:
            {
              bar_width: 150,
              outer_curve: 52,
              inner_curve: 24,
              color: var(--lcards-blue-medium-light),
            }
        view_layout: { grid-area: upper, show: *wide }
      - type: custom:lcards-button
        template: bar
        variables: { fill: var(--lcards-amber) }
        view_layout: { grid-area: upper-a, place-self: end stretch, show: *wide }
      - type: custom:lcards-button
        template: bar
        variables: { fill: var(--lcards-purple) }
        view_layout: { grid-area: upper-b, place-self: end stretch, show: *wide }
      - type: custom:lcards-elbow
        tags: [frame]
        elbow:
          {
            type: header-left,
            segment: &curve { bar_width: 150, outer_curve: 52, inner_curve: 24 },
          }
        style: &frame { card: { color: { background: var(--lcards-orange-light) } } }
        view_layout: { grid-area: lower, show: *wide }
      - type: custom:lcards-button
        template: bar
        variables: { fill: var(--lcards-amber-light) }
        view_layout: { grid-area: lower-a, show: *wide }
      - type: custom:lcards-button
        template: bar
        variables: { fill: var(--lcards-blue) }
        view_layout: { grid-area: lower-b, show: *wide }
      - type: custom:lcards-elbow
        tags: [frame]
        elbow: { type: footer-left, segment: *curve }
        style: *frame
        label: "{{ states('input_text.captains_log') }}"
        view_layout: { grid-area: foot, show: *wide }
      - type: custom:lcards-button
        template: bar
        preset: bullet
        variables: { fill: var(--lcards-purple) }
        view_layout: { grid-area: foot-a, place-self: end stretch, show: *wide }

      - type: custom:lcards-select-menu
        entity: input_select.ship_mode
        preset: barrel
        grid: { gap: 6, grid-auto-rows: 1fr }
        style:
          card:
            {
              color: { background: { active: var(--lcards-amber), default: var(--lcards-purple) } },
            }
        button_template:
          text: { label: { position: bottom-right, font_size: 20 } }
        view_layout: { grid-area: menu }

      - type: custom:lcards-layout-card
        layout_type: grid
        layout:
          &column { margin: 0, padding: 0, card_margin: 0, gap: 10, place-content: start stretch }
        view_layout: { grid-area: climate }
        cards:
          - {
              type: 'custom:lcards-button',
              template: heading,
              variables: { fill: var(--lcards-blue) },
              label: Life support,
            }
          - type: custom:lcards-toolset
            aspectratio: 2/1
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
                      [
                        var(--lcards-blue),
                        var(--lcards-blue-light),
                        var(--lcards-amber-light),
                        var(--lcards-amber),
                        var(--lcards-orange),
                      ]
                - template: dial
                  variables:
                    x: 152
                    index: 1
                    colors:
                      [
                        var(--lcards-purple-lightest),
                        var(--lcards-purple-light),
                        var(--lcards-purple-medium-light),
                        var(--lcards-purple),
                        var(--lcards-purple-medium-dark),
                      ]
          - {
              type: 'custom:lcards-slider',
              entity: climate.hvac,
              preset: gauge,
              label: Cabin,
              control: { min: 15, max: 30 },
            }
          - type: custom:lcards-slider
            entity: humidifier.humidifier
            style:
              {
                track:
                  {
                    segments:
                      { gradient: { start: var(--lcards-blue), end: var(--lcards-purple) } },
                  },
              }
          - type: custom:lcards-slider
            entity: cover.living_room_window
            label: Viewport
            style: { track: { segments: { gradient: { start: var(--lcards-blue) } } } }
          - { type: 'custom:lcards-button', entity: fan.ceiling_fan, label: Ventilation }

      - type: custom:lcards-layout-card
        layout_type: grid
        layout:
          &pairs {
            margin: 0,
            padding: 0,
            card_margin: 0,
            gap: 10,
            place-content: start stretch,
            grid-template-columns: 1fr 1fr,
          }
        view_layout: { grid-area: lights }
        cards:
          - {
              type: 'custom:lcards-button',
              template: heading,
              variables: { fill: var(--lcards-amber) },
              label: Illumination,
              view_layout: &across { grid-column: 1 / -1 },
            }
          - { type: 'custom:lcards-button', entity: light.ceiling_lights, label: Bridge }
          - { type: 'custom:lcards-button', entity: light.bed_light, label: Berth }
          - { type: 'custom:lcards-button', entity: light.kitchen_lights, label: Galley }
          - {
              type: 'custom:lcards-button',
              entity: scene.night_watch,
              icon: 'mdi:weather-night',
              label: Night,
            }
          - type: custom:lcards-slider
            entity: light.ceiling_lights
            label: Bridge
            style:
              &warm {
                track:
                  {
                    segments:
                      { gradient: { start: var(--lcards-orange), end: var(--lcards-yellow) } },
                  },
              }
            view_layout: *across
          - {
              type: 'custom:lcards-slider',
              entity: light.kitchen_lights,
              label: Galley,
              style: *warm,
              view_layout: *across,
            }
          - type: custom:lcards-button
            component: dpad
            height: 170
            dpad:
              segments:
                default: { style: { fill: var(--lcards-purple) } }
                center:
                  {
                    entity: media_player.living_room,
                    label: Play or pause,
                    icon: 'mdi:play-pause',
                    style: { fill: var(--lcards-amber) },
                    tap_action:
                      {
                        entity: media_player.living_room,
                        perform_action: media_player.media_play_pause,
                      },
                  }
                up:
                  {
                    label: Louder,
                    style: &arm { fill: var(--lcards-amber-light) },
                    tap_action:
                      { entity: media_player.living_room, perform_action: media_player.volume_up },
                  }
                down:
                  {
                    label: Softer,
                    style: *arm,
                    tap_action:
                      {
                        entity: media_player.living_room,
                        perform_action: media_player.volume_down,
                      },
                  }
                left:
                  {
                    label: Previous,
                    style: *arm,
                    tap_action:
                      {
                        entity: media_player.walkman,
                        perform_action: media_player.media_previous_track,
                      },
                  }
                right:
                  {
                    label: Next,
                    style: *arm,
                    tap_action:
                      {
                        entity: media_player.walkman,
                        perform_action: media_player.media_next_track,
                      },
                  }
          - type: custom:lcards-layout-card
            layout_type: grid
            layout:
              { margin: 0, padding: 0, card_margin: 0, gap: 10, grid-template-columns: 1fr 1fr }
            cards:
              - {
                  type: 'custom:lcards-slider',
                  entity: media_player.living_room,
                  label: Audio,
                  orientation: vertical,
                  height: 170,
                  style: { track: { segments: { count: 10 } } },
                }
              - {
                  type: 'custom:lcards-slider',
                  entity: input_number.warp_factor,
                  label: Warp,
                  orientation: vertical,
                  height: 170,
                  style: { track: { segments: { count: 10 } } },
                }

      - type: custom:lcards-layout-card
        layout_type: grid
        layout: *pairs
        view_layout: { grid-area: security }
        cards:
          - {
              type: 'custom:lcards-button',
              template: heading,
              variables: { fill: var(--lcards-orange) },
              label: Security,
              view_layout: *across,
            }
          - { type: 'custom:lcards-button', entity: lock.front_door, label: Airlock }
          - { type: 'custom:lcards-button', entity: cover.garage_door, label: Hangar }
          - { type: 'custom:lcards-button', entity: input_boolean.shields, icon: 'mdi:shield' }
          - type: custom:lcards-button
            label: Alert
            icon: mdi:alert
            style: { card: { color: { background: var(--lcards-red) } } }
            tap_action:
              action: perform-action
              perform_action: input_select.select_option
              target: { entity_id: input_select.lcards_alert_mode }
              data: { option: red_alert }
          - type: custom:lcards-flex-table
            look: lcars
            entities:
              { include: [lock.*, binary_sensor.*, alarm_control_panel.*], exclude: '*battery*' }
            max_rows: 7
            auto_format: true
            columns:
              - { name: Station, data: name }
              - { name: Status, data: state, align: right }
            view_layout: *across
