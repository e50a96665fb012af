import { ArchiveError } from '../formats/archive-error.js';
import { LIMITS } from '../formats/archive-limits.js';
import { type ByteSource, bufferSource, fileSource } from '../formats/archive-source.js';
import { parseTransactionName } from '../formats/file-names.js';
import { InputError } from '../formats/input-error.js';
import { localNow } from '../formats/local-time.js';
import { printable } from '../formats/printable.js';
import { OFFICES } from '../formats/registration.js';
import { infected, misnamed, unreadable } from './checks/readability.js';
import { clip } from './checks/wording.js';
import { type Finding, kindOf } from './finding.js';
import { inTurn } from './in-turn.js';
import { Database } from './ledger/database.js';
import { Ledger } from './ledger/ledger.js';
import { leftOutChecks } from './left-out.js';
import type { Delivery, Office, OfficeOptions, Receipt, ReceiveOptions } from './office-contract.js';
import { receiveTransaction } from './transaction.js';
import { storedReceipt, storeOnce, type Visit } from './visit.js';

export interface MockOffice extends Office {
  readonly ledger: Ledger;
}

/** The receiving office of GEKID-2009 sections 2.5 and 2.6. */
export function openOffice(office: OfficeOptions = {}): MockOffice {
  if (office.office !== undefined && !OFFICES.has(office.office.toUpperCase())) {
    throw new InputError(`There is no office "${office.office}". The registries have the codes KR01 to KR16.`);
  }
  const database = new Database(office.stateDir);
  const queue = inTurn();
  const page = office.codePage ?? 'cp850';
  return {
    ledger: new Ledger(database),
    leftOut: leftOutChecks(office),
    receive: (delivery: Delivery, options: ReceiveOptions = {}) =>
      queue(() => {
        const now = (office.now ?? localNow)();
        return receive({ database, office, options, name: delivery.name, now, page }, delivery);
      }),
    close: () => database.close(),
  };
}

async function receive(visit: Visit, delivery: Delivery): Promise<Receipt> {
  const stored = storedReceipt(visit);
  if (stored) return stored;
  if (visit.options.infected !== undefined) return refuse(visit, infected(visit.options.infected), undefined);
  const archive = 'bytes' in delivery ? bufferSource(delivery.bytes) : fileSource(delivery.path);
  try {
    const id = parseTransactionName(delivery.name);
    return await (id ? receiveTransaction(visit, id, archive) : refuse(visit, misnamed(delivery.name), archive));
  } catch (error) {
    if (!(error instanceof ArchiveError)) throw error;
    return await refuse(visit, unreadable(error), archive);
  } finally {
    archive.close();
  }
}

/** The formlose Nachricht of section 2.5.1. */
function refuse(visit: Visit, finding: Finding, archive: ByteSource | undefined): Promise<Receipt> {
  const { name, options } = visit;
  const consequence = 'Es wurde nichts verarbeitet, und die Transaktionsnummer kann erneut verwendet werden.';
  const message = printable(`Die Lieferung ${clip(name)} wurde nicht angenommen. ${finding.message} ${consequence}`);
  return storeOnce(visit, archive && archive.size <= LIMITS.archiveBytes ? archive : undefined, async (id) => {
    options.onFinding?.(finding);
    const kinds = [{ kind: kindOf(finding), count: 1 }];
    return { receipt: { id, name, outcome: 'unreadable', message, findings: [finding], kinds }, usesNumber: false };
  });
}
