# Flex tables over the entities of Home Assistant's demo integration.
title: Tables
views:
  - title: Tables
    path: tables
    type: sections
    max_columns: 3
    sections:
      - cards:
          - type: custom:lcards-flex-table
            title: Ship's sensors
            look: lcars
            entities:
              device_class: [temperature, humidity, carbon_monoxide, carbon_dioxide, power]
              include: sensor.*
            auto_format: true
            clickable: true
            sort_by: name
            display_footer: true
            columns:
              - name: Sensor
                data: name
                footer_type: count
                footer_modify: x + " online"
              - name: Reading
                data: state
                align: right
          - type: custom:lcards-flex-table
            title: Duty roster
            look: lcars
            static_data:
              - { shift: Alpha, from: '08:00', crew: 42 }
              - { shift: Beta, from: '16:00', crew: 31 }
              - { shift: Gamma, from: '00:00', crew: 18 }
            columns:
              - { name: Shift, data: shift }
              - { name: From, data: from, align: center }
              - { name: Crew, data: crew, align: right }
      - cards:
          - type: custom:lcards-flex-table
            title: Lights
            entities: light.*
            sort_by: [state-, name]
            clickable: true
            auto_format: true
            columns:
              - name: ''
                data: icon
                tap_action: { action: toggle }
              - name: Light
                data: name
              - name: State
                data: state
                tap_action: { action: toggle }
              - name: Level
                data: brightness
                no_auto_format: true
                modify: 'x ? Math.round(x / 2.55) : null'
                suffix: ' %'
                align: right
          - type: custom:lcards-flex-table
            title: Doors left unlocked
            entities: lock.*
            filter: { column: state, not_equals: locked }
            empty_text: All locked.
            columns:
              - { name: Door, data: name }
              - { data: state, hidden: true }
              - name: ''
                prefix: <ha-icon icon="mdi:lock"></ha-icon>
                align: right
                tap_action:
                  action: perform-action
                  perform_action: lock.lock
                  confirmation: { text: 'Lock cell[0]?' }
      - cards:
          - type: custom:lcards-flex-table
            title: Forecast
            action: weather.get_forecasts
            action_data: { type: daily }
            entities: weather.demo_weather_south
            refresh_minutes: 30
            max_rows: 4
            display_footer: true
            columns:
              - name: Day
                data: forecast.datetime
                modify: "new Date(x).toLocaleDateString(undefined, { weekday: 'long' })"
                sort_unmodified: true
                footer_type: text
                footer_text: Total rain
                footer_colspan: 2
              - { name: High, data: forecast.temperature, suffix: ' °C', align: right }
              - name: Rain
                data: forecast.precipitation
                suffix: ' mm'
                align: right
                footer_type: sum
          - type: custom:lcards-flex-table
            title: Everything
            entities: '*'
            enable_search: true
            max_height: 320
            sort_by: last_changed
            columns:
              - { name: Entity, data: name }
              - { name: Changed, data: last_changed, fmt: time_passed, align: right }
