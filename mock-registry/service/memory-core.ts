import { buffer } from 'node:stream/consumers';
import { LIMITS } from '../../formats/archive-limits.js';
import { openOffice } from '../office.js';
import type { OfficeOptions } from '../office-contract.js';
import { describeRegistry } from './about.js';
import { Core } from './core.js';
import type { Desk } from './desk.js';
import { limited } from './spool.js';
import { Store } from './store.js';
import { Systems } from './systems.js';

/** The service's core in this thread and in memory, so that there is nothing to close or clean up. */
export function memoryCore(options: OfficeOptions): Core {
  const { ledger, receive } = openOffice(options);
  const desk: Desk = {
    hold: async ({ name, body }, use) => use({ name, bytes: await buffer(limited(body, LIMITS.archiveBytes)) }, false),
    receive,
    reset: (registration) => ledger.reset(registration),
  };
  const systems = new Systems(new Store(), ledger, options);
  return new Core({ about: describeRegistry(options, false), desk, ledger, systems, log: () => undefined });
}
