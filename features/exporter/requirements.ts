import type { Requirement } from '../requirement.js';
import { answers } from './requirements/answers.js';
import { delivery } from './requirements/delivery.js';
import { files } from './requirements/files.js';
import { header } from './requirements/header.js';
import { numbers } from './requirements/numbers.js';
import { release } from './requirements/release.js';
import { storno } from './requirements/storno.js';
import { transactions } from './requirements/transactions.js';
import { values } from './requirements/values.js';
import { versions } from './requirements/versions.js';

export const requirements: Requirement[] = [
  ...delivery,
  ...header,
  ...files,
  ...values,
  ...numbers,
  ...versions,
  ...transactions,
  ...release,
  ...storno,
  ...answers,
];
