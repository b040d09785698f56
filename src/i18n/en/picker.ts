/** The names and descriptions in HA's pickers. */
export const picker = {
  'picker.button.name': 'LCARdS Button',
  'picker.button.description': 'Shows an entity or a label, and acts on a tap.',
  'picker.select_menu.name': 'LCARdS Select Menu',
  'picker.select_menu.description': 'A button for each option of a select.',
  'picker.elbow.name': 'LCARdS Elbow',
  'picker.elbow.description': 'The curved corner that frames a panel.',
  'picker.slider.name': 'LCARdS Slider',
  'picker.slider.description': 'Sets a level, or shows one as a gauge.',
  'picker.toolset.name': 'LCARdS Toolset',
  'picker.toolset.description': 'A drawing of arcs, shapes, texts and sliders.',
  'picker.features.name': 'LCARdS controls',
  'picker.alert_overlay.name': 'LCARdS Alert Overlay',
  'picker.alert_overlay.description':
    'Covers the screen when an alert is raised, and takes no room until then.',
  'picker.flex_table.name': 'LCARdS Flex Table',
  'picker.flex_table.description':
    "A sortable table of entities, attributes or an action's response.",
  'picker.layout.name': 'LCARdS Layout',
  'picker.layout.description': 'Places cards in columns or on a grid.',
  'picker.gap.name': 'LCARdS Gap',
  'picker.gap.description': 'Empty space between cards.',
  'picker.break.name': 'LCARdS Layout Break',
  'picker.break.description': 'Starts a new column or row.',
} as const;
