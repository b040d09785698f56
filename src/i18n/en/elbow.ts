/** The elbow and its editor. */
export const elbow = {
  'elbow.shape': 'Shape',
  'elbow.outer_segment': 'Outer segment',
  'elbow.inner_segment': 'Inner segment',
  'editor.tab_inner_card': 'Inner card',
};
