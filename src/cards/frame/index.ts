import type { CardDescriptor } from '../../base/descriptor.js';
import { FrameCascade } from './cascade.js';
import { frameDefinition } from './definition.js';
import { FrameView } from './view.js';

export const frame: CardDescriptor = {
  role: 'view',
  definition: frameDefinition,
  element: FrameView,
  parts: { 'lcards-frame-cascade': FrameCascade },
  page: 'frame.md',
};
