import type { Requirement } from '../requirement.js';
import { answerRequirements } from './answer-requirements.js';
import { contentRequirements } from './content-requirements.js';
import { deliveryRequirements } from './delivery-requirements.js';
import { fileRequirements } from './file-requirements.js';
import { recordRequirements } from './record-requirements.js';
import { tableRequirements } from './table-requirements.js';

/**
 * What chapter 2 of GEKID-2009 asks of the receiving office. A MUST is what the text or its examples decide. Where the
 * standard forbids something to the sender and names no check for it, refusing it is a SHOULD.
 */
export const requirements: Requirement[] = [
  ...deliveryRequirements,
  ...fileRequirements,
  ...recordRequirements,
  ...contentRequirements,
  ...answerRequirements,
  ...tableRequirements,
];
