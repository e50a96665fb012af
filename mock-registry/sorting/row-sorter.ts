import { overLimit } from '../../formats/archive-error.js';
import { inMebibytes, LIMITS, MEBIBYTE } from '../../formats/archive-limits.js';
import type { Layout } from '../checks/layout.js';
import { RowBuffer } from './row-buffer.js';
import { compareKeys, type NextRow, type SentRow } from './sent-row.js';
import { SpillFile } from './spill-file.js';

/** The rows of one version of one record, in the order in which they were read. */
export type SentRecord = [SentRow, ...SentRow[]];

/** Brings each record's rows together, whatever their order in the files: a merge sort that uses the disk when it must. */
export class RowSorter {
  count = 0;
  private readonly layouts: Layout[] = [];
  private buffer = new RowBuffer(this.layouts);
  private last: SentRow | undefined;
  private alike = 0;
  private spill: SpillFile | undefined;
  private readonly runs: NextRow[] = [];

  constructor(
    private readonly folder: string,
    private readonly memory: number = 56 * MEBIBYTE,
  ) {}

  add(row: SentRow): void {
    this.count++;
    // Most records over the limit show here, long before the whole transaction is sorted.
    this.alike = row.key === this.last?.key && row.version === this.last.version ? this.alike + 1 : 1;
    this.last = row;
    if (this.alike > LIMITS.recordRows) throw oversized(row);
    this.buffer.add(row);
    if (this.buffer.size < this.memory) return;
    this.spill ??= new SpillFile(this.folder, this.layouts);
    this.runs.push(this.spill.write(this.buffer.sorted()));
    this.buffer = new RowBuffer(this.layouts);
  }

  /** By Vorgangsnummer and rising version. */
  *records(): Generator<SentRecord> {
    const next = merged([...this.runs, this.buffer.sorted()]);
    let row = next();
    while (row) {
      const record: SentRecord = [row];
      const { key, version } = row;
      let size = row.text.length;
      for (row = next(); row?.key === key && row.version === version; row = next()) {
        size += row.text.length;
        if (record.push(row) > LIMITS.recordRows || size > LIMITS.recordBytes) throw oversized(row);
      }
      yield record;
    }
  }

  close(): void {
    this.spill?.close();
  }
}

/** A tree of two-way merges. Of equal rows the earlier run's comes first. */
function merged(runs: readonly NextRow[]): NextRow {
  const [only] = runs;
  if (only && runs.length === 1) return only;
  const half = runs.length >> 1;
  const [nextLeft, nextRight] = [merged(runs.slice(0, half)), merged(runs.slice(half))];
  let [left, right] = [nextLeft(), nextRight()];
  return () => {
    const fromLeft =
      !right || (left !== undefined && (compareKeys(left.key, right.key) || left.version - right.version) <= 0);
    const row = fromLeft ? left : right;
    if (fromLeft) left = nextLeft();
    else right = nextRight();
    return row;
  };
}

function oversized({ layout, line }: SentRow): Error {
  const [rows, size] = [LIMITS.recordRows, inMebibytes(LIMITS.recordBytes)];
  return overLimit(
    `one record has more than ${rows} rows or ${size}`,
    `Ein Datensatz hat mehr als ${rows} Teildatensätze oder ${size}`,
    { file: layout.listing.fileName, line },
  );
}
