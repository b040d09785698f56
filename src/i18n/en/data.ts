/** Data sources and their processors. */
export const data = {
  'data.bad_range': 'input_range and output_range each need two ends, such as [0, 100].',
  'data.bad_rounding': 'method must be round, floor or ceil.',
  'data.bad_smoothing': 'method must be exponential, moving_average or gaussian.',
  'data.bad_window': 'window must be a number of values.',
  'data.cannot_convert': '{from} cannot be converted to {to}.',
  'data.circular_steps': 'These steps read each other: {steps}.',
  'data.min_above_max': 'min is above max.',
  'data.no_condition': 'condition is missing.',
  'data.no_expression': 'expression is missing.',
  'data.no_source': 'No data source is named "{name}".',
  'data.no_source_step': 'The data source "{name}" has no step "{step}".',
  'data.no_step': 'No step is named "{name}".',
  'data.no_threshold': 'threshold is missing.',
  'data.unknown_unit': '"{unit}" is not a unit. Use one of {known}.',
} as const;
