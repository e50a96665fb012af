import type { NamedFile } from '../../formats/named-file.js';
import type { Specification } from '../../formats/spec/model.js';
import { openOffice } from '../../mock-registry/office.js';
import type { Office, Receipt } from '../../mock-registry/office-contract.js';
import type { Installation, Transaction } from './installation.js';

/** The mock registry that an installation reports to. */
export class Registry {
  readonly #specification: Specification;
  readonly #installation: Installation;
  #office: Office | undefined;

  constructor(specification: Specification, installation: Installation) {
    this.#specification = specification;
    this.#installation = installation;
  }

  /** What an office without a past finds in an archive. It leaves no trace in the registry. */
  async inspect(archive: NamedFile): Promise<Receipt> {
    const office = this.#open();
    try {
      return await office.receive(archive);
    } finally {
      office.close();
    }
  }

  /** Delivers what is outstanding, up to this transaction. Until then a scenario can still order its answer. */
  async deliverUpTo(last: Transaction): Promise<void> {
    const { transactions } = this.#installation;
    for (const transaction of transactions.slice(0, transactions.indexOf(last) + 1)) {
      if (transaction.receipt) continue;
      this.#office ??= this.#open();
      const receipt = await this.#office.receive(transaction.delivery, { orders: transaction.orders });
      if (receipt.outcome === 'unreadable') throw new Error(`${transaction.name} was readable when it was inspected.`);
      transaction.receipt = receipt;
    }
  }

  close(): void {
    this.#office?.close();
  }

  #open(): Office {
    const installation = this.#installation;
    const { registrations } = installation.settings;
    return openOffice({ specification: this.#specification, registrations, now: () => installation.now });
  }
}
