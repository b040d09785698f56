export const dataGrid = {
  'picker.data_grid.name': 'LCARdS Data Grid',
  'picker.data_grid.description': 'A cascade of figures, or a grid of live values.',
  'data_grid.no_rows': 'Nothing to show yet. Give a row an entity or a text.',
  'data_grid.or_text': 'Or a text',
  'data_grid.no_entities': 'No entities match.',
  'data_grid.rows_not_a_template':
    'Write the rows as a list. Their cells can be templates, and a target repeats a row.',
  'data_grid.too_large':
    'This grid has {rows} rows and {columns} columns. The limits are {maxRows} rows, {maxColumns} columns and {maxCells} cells.',
} as const;
