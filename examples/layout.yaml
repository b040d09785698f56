title: Layouts
views:
  - title: Wall
    path: wall
    type: custom:lcards-grid-layout
    layout:
      height: fill
      margin: 0
      padding: 12
      card_margin: 0
      gap: 12
      grid-template-columns: 280px 1fr 340px
      grid-template-rows: auto 1fr
      grid-template-areas: |
        "lights lights lights"
        "climate weather doors"
      containerquery:
        '(max-width: 900px)':
          height: auto
          grid-template-columns: 1fr
          grid-template-rows: auto
          grid-template-areas: '"lights" "climate" "weather" "doors"'
    cards:
      - type: custom:lcards-layout-card
        view_layout: { grid-area: lights }
        layout_type: grid
        layout:
          margin: 0
          padding: 0
          card_margin: 0
          gap: 12
          grid-template-columns: repeat(auto-fit, minmax(160px, 1fr))
        cards:
          - { type: tile, entity: light.bed_light }
          - { type: tile, entity: light.ceiling_lights }
          - { type: tile, entity: light.kitchen_lights }
          - { type: tile, entity: lock.front_door }
      - type: thermostat
        view_layout: { grid-area: climate }
        entity: climate.hvac
      - type: weather-forecast
        view_layout: { grid-area: weather }
        entity: weather.demo_weather_south
        forecast_type: daily
      - type: entities
        view_layout: { grid-area: doors }
        title: Doors and windows
        entities:
          - cover.garage_door
          - cover.kitchen_window
          - cover.hall_window
          - cover.living_room_window
          - lock.kitchen_door

  - title: Columns
    path: columns
    type: custom:lcards-vertical-layout
    layout:
      width: 280
      max_cols: 3
    badges:
      - { type: entity, entity: sensor.outside_temperature }
      - { type: entity, entity: sensor.outside_humidity }
    cards:
      - { type: light, entity: light.bed_light }
      - type: custom:lcards-layout-break
      - { type: tile, entity: cover.garage_door }
      - { type: custom:lcards-gap-card, height: 24 }
      - type: tile
        entity: lock.front_door
        visibility:
          - { condition: state, entity: light.ceiling_lights, state: 'on' }
      - type: thermostat
        entity: climate.hvac
        view_layout:
          column: 3
          show: { mediaquery: '(min-width: 600px)' }

  - title: Lights that are on
    path: lights
    type: panel
    cards:
      - type: entity-filter
        entities: [light.bed_light, light.ceiling_lights, light.kitchen_lights]
        state_filter: ['on']
        card:
          type: custom:lcards-layout-card
          layout_type: horizontal
          layout: { width: 200 }
