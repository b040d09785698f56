red_alert:
  name: Red alert
  description: Raises red alert on every screen, or on the targeted ones.
  fields: &only_targets
    targets: &targets
      name: Only these screens
      collapsed: false
      fields:
        target_device_names:
          name: Device names
          description: Names from the LCARdS panel, in any letter case. Devices that share a name are all reached.
          example: Kitchen Tablet
          selector:
            text:
              multiple: true
        target_user_names:
          name: User names
          description: Display names of Home Assistant users, in any letter case. Reaches every screen they are signed in on.
          example: Kiosk
          selector:
            text:
              multiple: true
        target_device_ids:
          name: Device IDs
          description: Browser IDs, as the LCARdS panel shows them.
          selector:
            text:
              multiple: true
        target_user_ids:
          name: User IDs
          description: IDs of Home Assistant users.
          selector:
            text:
              multiple: true

yellow_alert:
  name: Yellow alert
  description: Raises yellow alert on every screen, or on the targeted ones.
  fields: *only_targets

blue_alert:
  name: Blue alert
  description: Raises blue alert on every screen, or on the targeted ones.
  fields: *only_targets

black_alert:
  name: Black alert
  description: Raises black alert on every screen, or on the targeted ones.
  fields: *only_targets

gray_alert:
  name: Gray alert
  description: Raises gray alert on every screen, or on the targeted ones.
  fields: *only_targets

clear_alert:
  name: Clear alert
  description: Returns every screen, or the targeted ones, to green.
  fields:
    keep_shared_alert:
      name: Keep the shared alert
      description: Ends only targeted alerts, so an alert raised for every screen stays in view.
      selector:
        boolean:
    targets: *targets

set_alert_mode:
  name: Set alert mode
  description: Sets any alert mode on every screen, or on the targeted ones.
  fields:
    mode:
      name: Mode
      description: The alert mode. Green is normal operation.
      required: true
      example: red_alert
      selector:
        select:
          options:
            - { value: green_alert, label: Green }
            - { value: red_alert, label: Red }
            - { value: yellow_alert, label: Yellow }
            - { value: blue_alert, label: Blue }
            - { value: gray_alert, label: Gray }
            - { value: black_alert, label: Black }
    targets: *targets

reload:
  name: Reload screens
  description: Reloads the page on every connected screen, or on the targeted ones.
  fields: *only_targets

set_log_level:
  name: Set log level
  description: Sets how much LCARdS writes to the browser console, until the page reloads.
  fields:
    level:
      name: Level
      description: The least severe kind of message to write.
      required: true
      example: debug
      selector:
        select:
          options: [error, warn, info, debug, trace]
    targets: *targets

deliver:
  name: Deliver a notification
  description: Sends a message through the deliveries that suit its priority and who is home, with a fallback.
  fields:
    deliveries:
      name: Deliveries
      description: A list of actions or phones, each with optional target, data, priority, occupancy, people and selection.
      required: true
      example: '[{action: notify.mobile_app_phone, occupancy: all_out}]'
      selector:
        object:
    message:
      name: Message
      description: The text to show or speak.
      required: true
      selector:
        text:
    title:
      name: Title
      description: The heading, where the delivery has one.
      selector:
        text:
    priority:
      name: Priority
      description: Chooses the deliveries, and how loudly phones announce the message.
      default: medium
      selector:
        select:
          options: [low, medium, high, critical]
    tag:
      name: Tag
      description: On phones and in the notification drawer, a later message with the same tag replaces this one.
      selector:
        text:
    actions:
      name: Buttons
      description: Buttons for phones, each with an action and a title.
      selector:
        object:
    follow_up:
      name: Follow-up
      description: Sends without urgency, and only through deliveries that carry text.
      selector:
        boolean:
