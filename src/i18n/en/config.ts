/** What is wrong with a config, its templates or its rules. */
export const config = {
  'config.not_a_map': 'A card config must be a map of options.',
  'config.rules.attribute_is': '{entity} {attribute} is "{value}"',
  'config.rules.bad_duration': '"for" is not a duration such as 00:10:00',
  'config.rules.chance': 'chance',
  'config.rules.mode_is': 'the alert mode is {mode}',
  'config.rules.needs_entity': 'the condition needs an entity',
  'config.rules.no_entity': '{entity} does not exist',
  'config.rules.not_a_map': 'A rule must be a map; it cannot be a template.',
  'config.rules.state_is': '{entity} is "{value}"',
  'config.rules.tests_nothing': 'the condition {condition} tests nothing',
  'config.rules.time': 'the time',
  'config.rules.unknown_test': 'there is no test "{test}"',
  'config.rules.user_is': 'the user is {name}',
  'config.unknown_animation': 'There is no such preset.',
  'config.unknown_sound': 'Use a file or one of {tones}.',
} as const;
