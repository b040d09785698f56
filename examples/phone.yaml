# A view for a phone, in Home Assistant's own sections. All of it can be built in the card dialog.
title: Phone
views:
  - title: Away team
    path: away-team
    type: sections
    sections:
      - type: grid
        cards:
          - type: custom:lcards-elbow
            label: Away team
            elbow:
              style: segmented
              segment: { bar_width: 84, bar_height: 42 }
              segments:
                { colors: { outer: var(--lcards-orange-light), inner: var(--lcards-purple) } }
          - type: custom:lcards-select-menu
            entity: input_select.ship_mode
            grid: { columns: 4, grid-auto-rows: 44 }
          - { type: 'custom:lcards-button', entity: light.ceiling_lights, label: Bridge }
          - { type: 'custom:lcards-button', entity: light.bed_light, label: Quarters }
          - { type: 'custom:lcards-button', entity: lock.front_door, label: Airlock }
          - { type: 'custom:lcards-button', entity: sensor.outside_temperature, label: Outside }
          - type: custom:lcards-slider
            entity: light.ceiling_lights
            label: Illumination
            style:
              track:
                {
                  segments: { gradient: { start: var(--lcards-orange), end: var(--lcards-amber) } },
                }
          - {
              type: 'custom:lcards-slider',
              entity: climate.hvac,
              preset: gauge,
              label: Cabin,
              control: { min: 15, max: 30 },
            }
          - type: custom:lcards-toolset
            aspectratio: 3/1
            entities:
              - { entity: sensor.outside_humidity, name: Humidity }
              - { entity: sensor.carbon_dioxide_battery, name: Reserves }
              - { entity: input_boolean.shields, icon: 'mdi:shield' }
            layout:
              toolsets:
                - position: { cx: 50 }
                  tools:
                    - { type: segarc, entity_index: 0, position: { width: 10 } }
                    - {
                        type: state,
                        entity_index: 0,
                        styles: &large { state: { font-size: 22em } },
                      }
                    - { type: name, entity_index: 0, position: &below { cy: 88 } }
                - position: { cx: 150 }
                  tools:
                    - type: segarc
                      entity_index: 1
                      position: { width: 10 }
                      segments:
                        colorstops:
                          gap: 3
                          colors:
                            {
                              0: var(--lcards-red),
                              20: var(--lcards-amber),
                              50: var(--lcards-purple),
                            }
                    - { type: state, entity_index: 1, styles: *large }
                    - { type: name, entity_index: 1, position: *below }
                - position: { cx: 250 }
                  tools:
                    - type: circle
                      entity_index: 2
                      position: { cy: 42, radius: 36 }
                      user_actions: { tap_action: toggle }
                    - type: icon
                      entity_index: 2
                      position: { cy: 42, icon_size: 34 }
                      styles: { icon: { fill: white } }
                      user_actions: { tap_action: none }
                    - { type: name, entity_index: 2, position: *below }
          - type: custom:lcards-elbow
            label: "{{ now().strftime('%A %H:%M') }}"
            elbow:
              type: footer-right
              segment: { bar_width: 84, bar_height: 28, color: var(--lcards-blue-medium-light) }
          - type: custom:lcards-alert-overlay
