import { domainOf } from '../types.js';
import { SELECT_DOMAINS } from './select.js';

const DOMAINS_FOR = {
  toggle: ['light', 'switch'],
  slide: ['light', 'input_number', 'number'],
  select: SELECT_DOMAINS,
  read: ['sensor'],
};

/** Trying out a new card should not raise an alert. */
const isOurHelper = (entityId: string): boolean => entityId.includes('.lcards_');

/** The first of these entities that makes a good example of a use, for a newly added card. */
export const suggestEntity = (
  use: keyof typeof DOMAINS_FOR,
  entityIds: string[],
): string | undefined =>
  entityIds.find((id) => DOMAINS_FOR[use].includes(domainOf(id)) && !isOurHelper(id));
