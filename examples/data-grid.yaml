# Data grids: decoration, and live values from Home Assistant's demo integration.
title: Data grids
views:
  - title: Data grids
    path: grids
    type: sections
    max_columns: 3
    sections:
      - cards:
          - type: custom:lcards-data-grid
            grid: { rows: 6, columns: 6, gap: 0 }
            style: { font_size: 22, padding: 0 }
            cascade: true
          - type: custom:lcards-data-grid
            format: hex
            grid: { rows: 5, columns: 9, gap: 2 }
            columns:
              - { format: alpha, style: { align: left } }
            style: { font_size: 16, padding: 2, color: var(--lcards-orange-light) }
            refresh_interval: 2000
            refresh_cells: 0.1
            highlight_changes: true
      - cards:
          - type: custom:lcards-data-grid
            data_mode: data
            header_row: true
            rows:
              - [Sensor, Reading]
              - [Outside, sensor.outside_temperature]
              - [Humidity, sensor.outside_humidity]
              - [Carbon dioxide, sensor.carbon_dioxide]
              - [Power, sensor.power_consumption]
            columns:
              - style: { align: left, color: var(--lcards-amber-light) }
            grid: { gap: 4 }
            style: { padding: 4px 8px }
            cell_tap_action: { action: more-info }
            highlight_changes: true
      - cards:
          - type: custom:lcards-data-grid
            data_mode: data
            rows:
              - target:
                  entity_id:
                    [light.bed_light, light.ceiling_lights, light.kitchen_lights, switch.ac]
                values:
                  - '{entity.name}'
                  - value: '{entity}'
                    tap_action: { action: toggle }
                    style:
                      align: center
                      padding: 8
                      border_radius: 24
                      text_transform: uppercase
                      background: { active: var(--lcards-amber), default: var(--lcards-gray-dark) }
            columns:
              - style: { align: left }
            grid: { grid-template-columns: 2fr 1fr }
