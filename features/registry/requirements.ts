import type { Requirement } from '../requirement.js';
import { answers } from './topics/answers.js';
import { content } from './topics/content.js';
import { delivery } from './topics/delivery.js';
import { errorLines } from './topics/error-lines.js';
import { exportFiles } from './topics/export-files.js';
import { header } from './topics/header.js';
import { records } from './topics/records.js';
import { senders } from './topics/senders.js';
import { storno } from './topics/storno.js';
import { structure } from './topics/structure.js';
import { versions } from './topics/versions.js';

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
