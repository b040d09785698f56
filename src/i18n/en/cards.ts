/** What the cards say. */
export const cards = {
  'cards.action.bad_name': '"{name}" is not an action such as light.turn_on.',
  'cards.action.refused_link': 'A {scheme} link is not opened.',
  'cards.action.needs_entity': 'The action {action} needs an entity.',
  'cards.action.no_such_entity': 'There is no entity "{entity}".',
  'cards.action.confirm': {
    ha: 'ui.panel.lovelace.cards.actions.action_confirmation',
    en: "Are you sure you want to run action ''{action}''?",
  },

  'cards.entity.not_found': { ha: 'ui.badge.entity.not_found', en: 'Entity not found' },

  'cards.button.unnamed': 'Button',
  'cards.button.example_label': 'Engage',
  'cards.button.alert': 'ALERT',
  'cards.button.not_svg': 'It is no SVG file',
  'cards.button.svg_failed': '{url} could not be loaded: {reason}.',
  'cards.button.condition': 'CONDITION',
  'cards.button.condition_red': 'CONDITION: RED',
  'cards.button.condition_yellow': 'CONDITION: YELLOW',
  'cards.button.condition_blue': 'CONDITION: BLUE',
  'cards.button.condition_green': 'CONDITION: GREEN',
  'cards.button.condition_gray': 'CONDITION: GRAY',
  'cards.button.condition_black': 'CONDITION: BLACK',

  'cards.slider.unnamed': 'Slider',
  'cards.slider.lower': '{label}, lower end',
  'cards.slider.upper': '{label}, upper end',
  'cards.slider.ordered_range': 'a map of options in which min is below max',
  'cards.slider.empty_range': 'min ({min}) must be below max ({max}).',

  'cards.menu.example_bridge': 'Bridge',
  'cards.menu.example_engineering': 'Engineering',
  'cards.menu.empty': 'Give the menu an entity, or a list of options.',
  'cards.menu.too_many': 'A menu shows at most {max} options; this one has {count}.',
  'cards.menu.template_not_a_map': 'Use a map of button options; its values may be templates.',

  'cards.toolset.bad_aspect_ratio': '"{value}" is not accepted. Use two numbers, such as 2/1.',
  'cards.toolset.empty': 'Give the card something to draw, under layout.toolsets.',
  'cards.toolset.tool_not_a_map': 'A tool must be a map; its values may be templates.',
  'cards.toolset.bad_entity_index':
    'entity_index is {index}, but the card has {count} entities, counted from 0.',

  'cards.table.bad_action': 'Use an action such as weather.get_forecasts.',
  'cards.table.action_failed': 'The action "{action}" failed: {reason}',
  'cards.table.no_matches': 'Nothing matches.',
  'cards.table.uncounted': 'Not found, and so not counted: {entities}',
  'cards.table.no_such_entity': 'There is no entity {entity}, so it gets no row.',
  'cards.table.footer_is_off': 'A column has a footer, but the table does not display it.',
  'cards.table.display_footer': 'Display the footer',
  'cards.table.example_name': 'Name',
  'cards.table.example_state': 'State',
  'cards.table.search': { ha: 'ui.common.search', en: 'Search' },
  'cards.table.column_named': 'Column "{name}"',
  'cards.table.column_numbered': 'Column {number}',
  'cards.table.column_failed': '{column}, {option}: {reason}',
  'cards.table.column_empty': '{column} has nothing to show. Give it data, such as "data: state".',
  'cards.table.filter_needs_column': 'Name the column to test, such as "column: state".',
  'cards.table.no_such_column': 'There is no column "{name}".',
  'cards.table.bad_pattern': '"{pattern}" is not a valid pattern ({reason}).',
  'cards.table.bad_multi':
    'Each item of multi is a pair, such as [attr, battery] or [prop, state].',
  'cards.table.no_source':
    'The table has nothing to show. Give it entities, an action or static_data.',
  'cards.table.weeks': '{count, plural, one {{count} week} other {{count} weeks}}',
  'cards.table.days': '{count, plural, one {{count} day} other {{count} days}}',
  'cards.table.hours': '{count, plural, one {{count} hour} other {{count} hours}}',
  'cards.table.minutes': '{count, plural, one {{count} minute} other {{count} minutes}}',
  'cards.table.seconds': '{count, plural, one {{count} second} other {{count} seconds}}',
  'cards.table.days_and_time': '{days}d {time}',

  'cards.layout.no_cards': 'cards: This option is missing. Use a list of cards.',
  'cards.layout.other_kind': '{option} has no effect in a {kind} layout.',
  'cards.layout.invalid_css': '{property}: {value} is not valid CSS, and is ignored.',
  'cards.layout.add_card': { ha: 'ui.panel.lovelace.editor.edit_card.add', en: 'Add card' },
  'cards.layout.card_to_edit': 'Card to edit',
  'cards.layout.gap': 'Gap',
  'cards.layout.break': 'Break',
  // These finish the sentence "Use …".
  'cards.layout.accepts_width': 'width conditions such as (max-width: 600px)',
  'cards.layout.accepts_width_map':
    'a map from width conditions such as (max-width: 600px) to options',
} as const;
