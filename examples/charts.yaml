# Charts of the entities of Home Assistant's demo integration.
title: Charts
views:
  - title: Charts
    path: charts
    type: sections
    max_columns: 3
    sections:
      - cards:
          - type: custom:lcards-chart
            entity: sensor.outside_temperature
          - type: custom:lcards-chart
            entity: binary_sensor.movement_backyard
      - cards:
          - type: custom:lcards-chart
            title: Outside
            graph_span: 7d
            sources:
              - { entity: sensor.outside_temperature, name: Temperature }
              - { entity: sensor.outside_humidity, name: Humidity }
          - type: custom:lcards-chart
            entity: sensor.power_consumption
            chart_type: column
      - cards:
          - type: custom:lcards-chart
            entity: sensor.outside_humidity
            chart_type: radialBar
          - type: custom:lcards-chart
            entity: sensor.outside_temperature
            chart_type: boxPlot
            graph_span: 7d
