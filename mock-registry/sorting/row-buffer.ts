import { merged } from './merge.js';
import { PAGE_ROWS, type PageWriter, type RowPage } from './row-page.js';
import { compareKeys, compareRows, type NextRow, type RecordKey, type SentRow } from './sent-row.js';

/** What a row takes in memory besides its text. */
const ROW_OVERHEAD = 80;
const TEXT_KEY_OVERHEAD = 40;
/** Files that are each in order make a few rising stretches, which are merged instead of sorted. */
const FEW_STRETCHES = 32;

/** As many rows as are sorted in memory at once. */
export class RowBuffer {
  /** Roughly, in bytes. */
  size = 0;
  private count = 0;
  private readonly pages: RowPage[] = [];
  private last: SentRow | undefined;
  private readonly stretches = [0];

  constructor(private readonly writer: PageWriter) {}

  add(row: SentRow): void {
    this.size +=
      ROW_OVERHEAD + row.text.length + (typeof row.key === 'string' ? TEXT_KEY_OVERHEAD + row.key.length : 0);
    const { last, stretches } = this;
    if (last && stretches.length <= FEW_STRETCHES && compareRows(last, row) > 0) stretches.push(this.count);
    this.last = row;
    this.count++;
    if (!this.writer.add(row)) this.pages.push(this.writer.take());
  }

  /** Equal rows keep their order. No row can be added afterwards. */
  sorted(): NextRow {
    this.pages.push(this.writer.take());
    const { stretches, count } = this;
    if (stretches.length <= FEW_STRETCHES) {
      return merged(stretches.map((start, index) => this.between(start, stretches[index + 1] ?? count)));
    }
    const order = this.order().values();
    return () => {
      const { done, value } = order.next();
      return done ? undefined : this.row(value);
    };
  }

  private between(start: number, end: number): NextRow {
    let at = start;
    return () => (at < end ? this.row(at++) : undefined);
  }

  private order(): number[] {
    const keys = new Array<RecordKey>(this.count);
    const versions = new Array<number>(this.count);
    for (let index = 0; index < this.count; index++) ({ key: keys[index], version: versions[index] } = this.row(index));
    return keys
      .map((_, index) => index)
      .sort(
        (a, b) =>
          compareKeys(keys[a] as RecordKey, keys[b] as RecordKey) || (versions[a] as number) - (versions[b] as number),
      );
  }

  private row(index: number): SentRow {
    return (this.pages[Math.floor(index / PAGE_ROWS)] as RowPage).row(index % PAGE_ROWS);
  }
}
