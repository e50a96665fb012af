import { overLimit } from '../../formats/archive-error.js';
import { inMebibytes, LIMITS, MEBIBYTE } from '../../formats/archive-limits.js';
import { compareRows, type SentRow } from './sent-row.js';
import { SpillFile } from './spill-file.js';

/** What a row takes in memory besides its text. */
const ROW_OVERHEAD = 120;

/** The rows of one version of one record, in the order in which they were read. */
export type SentRecord = [SentRow, ...SentRow[]];

/** Brings each record's rows together, whatever their order in the files: a merge sort that uses the disk when it must. */
export class RowSorter {
  count = 0;
  private rows: SentRow[] = [];
  private held = 0;
  private spill: SpillFile | undefined;
  private readonly runs: Iterator<SentRow>[] = [];

  constructor(
    private readonly folder: string,
    private readonly memory: number = 24 * MEBIBYTE,
  ) {}

  add(row: SentRow): void {
    this.count++;
    this.rows.push(row);
    this.held += row.text.length + ROW_OVERHEAD;
    if (this.held < this.memory) return;
    this.spill ??= new SpillFile(this.folder);
    this.runs.push(this.spill.write(this.rows.sort(compareRows)));
    this.rows = [];
    this.held = 0;
  }

  /** In the order of `compareRows`. */
  *records(): Generator<SentRecord> {
    const next = merged([...this.runs, this.rows.sort(compareRows).values()]);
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

type NextRow = () => SentRow | undefined;

/** A tree of two-way merges. Of equal rows the earlier run's comes first. */
function merged(runs: readonly Iterator<SentRow>[]): NextRow {
  const [only] = runs;
  if (only && runs.length === 1) return () => only.next().value;
  const half = runs.length >> 1;
  const [nextLeft, nextRight] = [merged(runs.slice(0, half)), merged(runs.slice(half))];
  let [left, right] = [nextLeft(), nextRight()];
  return () => {
    const fromLeft = !right || (left !== undefined && compareRows(left, right) <= 0);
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
