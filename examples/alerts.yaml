title: Alerts
lcards:
  alert_overlay:
    sounds: true
    sources:
      - entity: alert.smoke
      - entity: alert.leak
        message: Water in the galley
        actions:
          - title: Shut the water
            icon: mdi:water-off
            destructive: true
            action: perform-action
            perform_action: input_boolean.turn_off
            target: { entity_id: input_boolean.leak }
            confirmation: true
          - title: Log a note
            behavior: textInput
            textInputPlaceholder: What did you find?
            action: perform-action
            perform_action: input_text.set_value
            target: { entity_id: input_text.captains_log }
            data: { value: '{{ reply_text }}' }
      - entity: input_number.warp_factor
        above: 9
        for: 5s
        priority: medium
        message: 'Warp {entity.state} is past the safe limit'
    conditions:
      red_alert:
        layers:
          canvas: { preset: scanlines, opacity: 0.2 }
      black_alert:
        layers:
          canvas: { preset: static, opacity: 0.15 }
      blue_alert:
        layers: null
        position: bottom-right
        width: 320
views:
  - title: Drill
    path: drill
    cards:
      - type: custom:lcards-select-menu
        entity: input_select.lcards_alert_mode
      - type: custom:lcards-select-menu
        entity: input_select.lcards_alert_transition_style
      - type: vertical-stack
        cards:
          - { type: custom:lcards-button, entity: input_boolean.leak }
          - { type: custom:lcards-button, entity: input_boolean.smoke }
          - type: entities
            entities: [input_number.warp_factor, input_text.lcards_alert_message]
  - title: Effects
    path: effects
    cards:
      - type: custom:lcards-button
        label: Stellar cartography
        height: 200
        style: &screen
          card: { color: { background: black } }
          border: { radius: 24 }
        background_animation:
          - preset: nebula
            config: { colors: [var(--lcards-blue), var(--lcards-purple)], opacity: 0.6 }
          - preset: starfield
            config: { count: 60, scroll_speed_x: 0 }
            zoom: { layers: 3 }
      - type: custom:lcards-button
        label: Main computer
        height: 200
        style: *screen
        background_animation:
          inset: { top: 12, left: 12, right: 12, bottom: 44 }
          effects:
            - preset: cascade
              config: { font_size: 14 }
      - type: vertical-stack
        cards:
          - type: custom:lcards-button
            entity: input_number.warp_factor
            height: 96
            shape_texture:
              preset: level
              config:
                color: var(--lcards-blue-light)
                fill_pct: { map_range: { input: [0, 10], output: [0, 100] } }
          - type: custom:lcards-button
            entity: input_boolean.shields
            height: 96
            sounds: true
            shape_texture:
              preset: hexagonal
              speed: { active: 1, default: 0 }
