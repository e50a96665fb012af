import type { Requirement } from '../requirement.js';
import { answers } from './requirements/answers.js';
import { content } from './requirements/content.js';
import { delivery } from './requirements/delivery.js';
import { errorLines } from './requirements/error-lines.js';
import { exportFiles } from './requirements/export-files.js';
import { header } from './requirements/header.js';
import { records } from './requirements/records.js';
import { senders } from './requirements/senders.js';
import { storno } from './requirements/storno.js';
import { structure } from './requirements/structure.js';
import { versions } from './requirements/versions.js';

/**
 * What chapter 2 of GEKID-2009 asks of the receiving office. A MUST is what the text or its examples decide. Where the
 * standard forbids something to the sender and names no check for it, refusing it is a SHOULD.
 */
export const requirements: Requirement[] = [
  ...delivery,
  ...senders,
  ...header,
  ...exportFiles,
  ...records,
  ...versions,
  ...storno,
  ...structure,
  ...content,
  ...answers,
  ...errorLines,
];
