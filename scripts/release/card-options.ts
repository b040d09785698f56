import { descriptors } from '../../src/cards/index.js';
import { describeFields, type Options } from './options.js';

/** Every option of every card and view. Its path starts with the element's name. */
export const cardOptions = (): Options =>
  describeFields(
    Object.fromEntries(descriptors.map(({ definition: { tag, schema } }) => [tag, schema])),
  );
