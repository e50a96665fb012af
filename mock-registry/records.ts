import { judgeRecord, judgeResentRecord } from './checks/record.js';
import type { Intake } from './intake.js';
import type { Past, Versions } from './ledger/versions.js';
import type { RowSorter, SentRecord } from './sorting/row-sorter.js';

/** Small enough for a batch to die young in V8's heap, large enough for few calls to SQLite. */
const BATCH = { rows: 1500, characters: 2 ** 20 };

interface RecordPass {
  versions: Versions;
  /** The transaction's number was used before, so nothing changes. */
  resent: boolean;
  /** Awaited between batches with the share of rows that is done. */
  rest(done: number): Promise<void>;
}

/** Judges each record against the ledger, versions in rising order, and enters those that are used up. */
export async function judgeRecords(intake: Intake, sorter: RowSorter, pass: RecordPass): Promise<void> {
  let batch: SentRecord[] = [];
  let [rows, characters, done] = [0, 0, 0];
  for (const record of sorter.records()) {
    batch.push(record);
    rows += record.length;
    for (const { text } of record) characters += text.length;
    if (rows < BATCH.rows && characters < BATCH.characters) continue;
    judgeBatch(intake, batch, pass);
    done += rows;
    [batch, rows, characters] = [[], 0, 0];
    await pass.rest(done / sorter.count);
  }
  judgeBatch(intake, batch, pass);
}

function judgeBatch(intake: Intake, batch: readonly SentRecord[], { versions, resent }: RecordPass): void {
  const pasts = versions.lookUp(batch.map((rows) => rows[0]));
  for (const [index, rows] of batch.entries()) {
    const past = pasts[index] as Past;
    if (resent) {
      judgeResentRecord(intake, rows, past);
      continue;
    }
    const { confirmation, usesVersion } = judgeRecord(intake, rows, past);
    if (usesVersion) versions.add(rows[0], confirmation);
    // The record's next version follows directly. Being higher, all that it needs to know is that there was this one.
    const next = pasts[index + 1];
    if (next && (usesVersion || past.known) && batch[index + 1]?.[0].key === rows[0].key) {
      pasts[index + 1] = { ...next, known: true };
    }
  }
  versions.flush();
}
