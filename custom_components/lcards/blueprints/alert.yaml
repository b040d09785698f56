# The LCARdS companion replaces this file when it is updated. To change it, work on a copy.
blueprint:
  name: LCARdS alert with notifications
  description: >-
    When entities have been in a state for long enough, raises an alert mode and notifies until
    somebody acknowledges or the state ends. Needs the LCARdS integration.
  domain: automation
  homeassistant:
    min_version: 2025.4.0
  input:
    watch:
      name: What to watch
      icon: mdi:eye-outline
      input:
        entities:
          name: Entities
          description: Any one of them is enough.
          selector:
            entity:
              multiple: true
        state:
          name: State
          description: As Developer tools shows it. An open door and a wet leak sensor are `on`.
          default: 'on'
          selector:
            text:
        duration:
          name: For this long
          default: { seconds: 0 }
          selector:
            duration:
    screens:
      name: On the screens
      icon: mdi:tablet-dashboard
      input:
        alert_mode:
          name: Alert mode
          description: If the console already raises this alarm, as it does for a leak or smoke, leave the screens alone.
          default: red_alert
          selector:
            select:
              mode: dropdown
              options:
                - { value: red_alert, label: Red }
                - { value: yellow_alert, label: Yellow }
                - { value: blue_alert, label: Blue }
                - { value: gray_alert, label: Gray }
                - { value: black_alert, label: Black }
                - { value: none, label: Leave the screens alone }
        device_names:
          name: Only these screens
          description: Device names from the LCARdS panel. With none, every screen. Has no effect if the screens are left alone.
          default: []
          selector:
            text:
              multiple: true
    notify:
      name: Away from the screens
      icon: mdi:cellphone-message
      input:
        phones:
          name: Phones
          description: Each gets every notification, with an Acknowledge button.
          default: []
          selector:
            device:
              multiple: true
              filter:
                integration: mobile_app
        priority:
          name: Priority
          description: Chooses among the deliveries below. Critical sounds on a silenced phone.
          default: high
          selector:
            select:
              options:
                - { value: low, label: Low }
                - { value: medium, label: Medium }
                - { value: high, label: High }
                - { value: critical, label: Critical }
        title:
          name: Title
          default: Alert
          selector:
            text:
        message:
          name: Message
          description: A template can use `names` and `states_text`, which adds each one's state.
          default: '{{ states_text }}'
          selector:
            template:
        done_message:
          name: Done message
          description: Sent when the state ends. A space alone sends none, since an emptied box fills itself again.
          default: 'All clear: {{ names }}'
          selector:
            template:
        repeat:
          name: Repeat every
          description: >-
            Zero notifies once. A phone takes 500 pushes a day, and one alert gets at most half
            of those that the others have left.
          default: { minutes: 5 }
          selector:
            duration:
        deliveries:
          name: More deliveries
          description: >-
            A list such as `[{action: notify.sms, priority: critical, occupancy: all_out}]`.
            Add `selection: fallback_on_error` to use one only when the others fail. If all
            fail, the message appears in Home Assistant's notification drawer.
          default: []
          selector:
            object:

# A second entity starts the run again, so it is announced even if the first was acknowledged.
mode: restart

variables:
  given:
    entities: !input entities
    phones: !input phones
    duration: !input duration
    repeat: !input repeat
  # Written by hand, a list may be one string, and a time may be `00:10:00` or seconds.
  entities: "{{ given.entities.replace(' ', '').split(',') if given.entities is string else given.entities }}"
  phones: '{{ [given.phones] if given.phones is string else given.phones }}'
  seconds: >-
    {% macro total(time) -%}
    {{ (timedelta(**time) if time is mapping else as_timedelta(time | string)).total_seconds() }}
    {%- endmacro %}
    {{ dict(duration=total(given.duration) | float, repeat=total(given.repeat) | float) }}
  state: !input state
  out_of_reach: [unavailable, unknown]
  # An entity of the Alert integration is `off` while it is acknowledged, and `idle` once it ends.
  alerts: "{{ entities | select('match', 'alert[.]') | list if state == 'on' else [] }}"
  alert_mode: !input alert_mode
  device_names: !input device_names
  mode_helper: input_select.lcards_alert_mode
  message_helper: input_text.lcards_alert_message
  by_urgency: [green_alert, gray_alert, black_alert, blue_alert, yellow_alert, red_alert]
  acknowledge: 'LCARDS_ACKNOWLEDGE_{{ this.entity_id }}'

triggers:
  - trigger: state
    id: due
    entity_id: !input entities
    to: !input state
    for: !input duration
  # A state that began before the automation did fires no state trigger.
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded
  - trigger: event
    id: again
    event_type: lcards_alert_again

conditions:
  # Only the run in progress knows if an entity that comes back within reach is news: see Watch.
  - >-
    {% set running = state_attr(this.entity_id, 'current') %}
    {% if trigger.id == 'due' %}
      {{ not running or (trigger.from_state is not none and trigger.from_state.state not in out_of_reach) }}
    {% elif trigger.id == 'again' %}
      {{ trigger.event.data.get('automation') == this.entity_id }}
    {% else %}
      {{ not running and entities | select('is_state', state) | list | count > 0 }}
    {% endif %}

actions:
  - alias: Wait until one entity has been in the state for long enough
    repeat:
      sequence:
        - variables:
            seconds_left: >-
              {% set since = entities | select('is_state', state) | list %}
              {% set first = namespace(at=now()) %}
              {% for entity in since %}
                {% set first.at = [first.at, states[entity].last_changed] | min %}
              {% endfor %}
              {% set left = (first.at - now()).total_seconds() + seconds.duration %}
              {{ [left, 0] | max | round(3, 'ceil') if since and trigger.id != 'due' else 0 }}
        - delay:
            seconds: '{{ seconds_left }}'
      until: '{{ seconds_left == 0 }}'

  - variables:
      # The entity that triggered counts even if its state lasted only an instant.
      firing: >-
        {{ (([trigger.entity_id] if trigger.id == 'due' else [])
          + entities | select('is_state', state) | list) | unique | list }}
      names: >-
        {% for entity in firing -%}
        {{ state_attr(entity, 'friendly_name') or entity }}{{ ', ' if not loop.last }}
        {%- endfor %}
      states_text: >-
        {% for entity in firing -%}
        {{ state_attr(entity, 'friendly_name') or entity }}:
        {{ state_translated(entity) if is_state(entity, state) else state }}
        {{- ', ' if not loop.last }}
        {%- endfor %}
      acknowledged: false
  - condition: template
    value_template: '{{ firing | count > 0 }}'
  - variables:
      title: !input title
      message: !input message
      more_deliveries: !input deliveries
      deliveries: >-
        {% set found = namespace(phones=[]) %}
        {% for phone in phones | unique %}
          {% set found.phones = found.phones + [{'phone': phone}] %}
        {% endfor %}
        {{ found.phones + ([more_deliveries] if more_deliveries is mapping else more_deliveries or []) }}
      announced: '{{ firing }}'

  - parallel:
      - alias: Watch for an entity that was out of reach when it entered the state
        repeat:
          while:
            - not:
                # An entity that goes out of reach while firing has not been seen to end.
                - &ended >-
                  {{ entities | select('is_state', state) | list | count == 0
                    and firing | map('states') | select('in', out_of_reach) | list | count == 0
                    and firing | select('in', alerts) | select('is_state', 'off') | list | count == 0 }}
          sequence:
            - variables:
                seen: "{{ entities | map('states') | list }}"
                announced: >-
                  {% set still = namespace(firing=[]) %}
                  {% for entity in announced if states(entity) in [state] + out_of_reach
                    or (entity in alerts and is_state(entity, 'off')) %}
                    {% set still.firing = still.firing + [entity] %}
                  {% endfor %}
                  {{ still.firing }}
                # The extra second lets the state trigger go first, where it will.
                seconds_to_news: >-
                  {% set next = namespace(seconds=3600) %}
                  {% for entity in entities | select('is_state', state) | reject('in', announced) %}
                    {% set age = (now() - states[entity].last_changed).total_seconds() %}
                    {% set next.seconds = [next.seconds, seconds.duration + 1 - age] | min %}
                  {% endfor %}
                  {{ [next.seconds, 0] | max | round(3, 'ceil') }}
            - if: '{{ seconds_to_news == 0 }}'
              then:
                - &start_again
                  event: lcards_alert_again
                  event_data:
                    automation: '{{ this.entity_id }}'
            - wait_template: "{{ entities | map('states') | list != seen }}"
              timeout:
                seconds: '{{ seconds_to_news or 60 }}'

      - alias: Alert
        sequence:
          - parallel:
              - alias: Remind
                repeat:
                  sequence:
                    - &raise
                      alias: Take the screens, unless they all show something more urgent
                      if: >-
                        {{ alert_mode in by_urgency
                          and states(mode_helper) not in by_urgency[by_urgency.index(alert_mode) + 1:] }}
                      then:
                        - if: '{{ has_value(message_helper) or is_state(message_helper, "unknown") }}'
                          then:
                            - action: input_text.set_value
                              continue_on_error: true
                              data:
                                entity_id: '{{ message_helper }}'
                                value: '{{ (message | string)[:state_attr(message_helper, "max")] }}'
                        - if: '{{ not is_state(mode_helper, alert_mode) }}'
                          then:
                            - action: lcards.set_alert_mode
                              continue_on_error: true
                              data: >-
                                {{ dict(mode=alert_mode, target_device_names=device_names)
                                  if device_names else dict(mode=alert_mode) }}
                    - action: lcards.deliver
                      response_variable: outcome
                      data:
                        deliveries: '{{ deliveries }}'
                        title: '{{ title }}'
                        message: !input message
                        priority: !input priority
                        tag: '{{ this.entity_id }}'
                        actions:
                          - action: '{{ acknowledge }}'
                            title: Acknowledge
                    - if: '{{ outcome.failures | count > 0 and outcome.delivered | count == 0 }}'
                      then:
                        - action: persistent_notification.create
                          data:
                            notification_id: '{{ this.entity_id }}.undelivered'
                            title: '{{ title }}'
                            message: "{{ message }}\n\nNobody was notified. {{ outcome.failures | join('; ') }}"
                    - if:
                        - not: &reminders_over
                            - or:
                                - '{{ acknowledged or seconds.repeat == 0 }}'
                                - *ended
                                - &acknowledged_in_ha >-
                                  {{ entities | select('is_state', state) | list | count == 0
                                    and firing | select('in', alerts) | select('is_state', 'off') | list | count > 0 }}
                      then:
                        - wait_for_trigger:
                            - &on_acknowledge
                              trigger: event
                              id: acknowledged
                              event_type: mobile_app_notification_action
                              event_data:
                                action: '{{ acknowledge }}'
                            - &on_end
                              trigger: template
                              value_template: *ended
                            - &on_acknowledge_in_ha
                              trigger: template
                              id: acknowledged
                              value_template: *acknowledged_in_ha
                          timeout: !input repeat
                        - if: '{{ wait.trigger and wait.trigger.id == "acknowledged" }}'
                          then:
                            - variables:
                                acknowledged: true
                  until: *reminders_over

              # Apart from the reminders, so that Acknowledge is heard during a slow delivery too.
              - alias: Listen
                repeat:
                  while:
                    - not:
                        - '{{ acknowledged }}'
                        - *ended
                        - *acknowledged_in_ha
                  sequence:
                    - wait_for_trigger:
                        - *on_acknowledge
                        - *on_end
                        - *on_acknowledge_in_ha
                        - trigger: event
                          id: other_ended
                          event_type: lcards_alert_ended
                      timeout: { minutes: 10 }
                    - choose:
                        - conditions: '{{ wait.trigger and wait.trigger.id == "acknowledged" }}'
                          sequence:
                            - variables:
                                acknowledged: true
                        - conditions: '{{ wait.trigger and wait.trigger.id == "other_ended" }}'
                          sequence:
                            - *raise

          - if: *acknowledged_in_ha
            then:
              - variables:
                  acknowledged: true
          - if: >-
              {{ states(message_helper) | trim == (message | string)[:state_attr(message_helper, 'max')] | trim }}
            then:
              - action: input_text.set_value
                continue_on_error: true
                data:
                  entity_id: '{{ message_helper }}'
                  value: ''
          - alias: Lower the alert mode, unless another has taken its place
            if: '{{ alert_mode in by_urgency and (device_names | count > 0 or is_state(mode_helper, alert_mode)) }}'
            then:
              - action: lcards.clear_alert
                continue_on_error: true
                data: >-
                  {{ dict(target_device_names=device_names, keep_shared_alert=true)
                    if device_names else dict() }}
              - alias: Let other alerts that are still firing take the screens back
                event: lcards_alert_ended

          - if: '{{ acknowledged }}'
            then:
              - action: lcards.deliver
                continue_on_error: true
                data:
                  <<: &follow_up
                    deliveries: '{{ deliveries }}'
                    title: '{{ title }}'
                    priority: !input priority
                    tag: '{{ this.entity_id }}'
                    follow_up: true
                  message: 'Acknowledged: {{ names }}'
              - wait_template: *ended

  - variables:
      done_message: !input done_message
  - if: '{{ done_message | string | trim != "" }}'
    then:
      - action: lcards.deliver
        continue_on_error: true
        data:
          <<: *follow_up
          message: '{{ done_message }}'
  - alias: Take up a state that began during the done message
    if: "{{ entities | select('is_state', state) | list | count > 0 }}"
    then:
      - *start_again
