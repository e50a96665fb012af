import type { Layout } from '../checks/layout.js';
import { RowPage } from './row-page.js';
import { compareKeys, type NextRow, type RecordKey, type SentRow } from './sent-row.js';

const PAGE_ROWS = 2048;
/** What a row takes in memory besides its text. */
const ROW_OVERHEAD = 80;
const TEXT_KEY_OVERHEAD = 40;

/** As many rows as are sorted in memory at once. */
export class RowBuffer {
  /** Roughly, in bytes. */
  size = 0;
  private readonly pages: RowPage[] = [];
  private pending: SentRow[] = [];
  private readonly keys: RecordKey[] = [];
  private readonly versions: number[] = [];

  constructor(private readonly layouts: Layout[]) {}

  add(row: SentRow): void {
    this.size +=
      ROW_OVERHEAD + row.text.length + (typeof row.key === 'string' ? TEXT_KEY_OVERHEAD + row.key.length : 0);
    this.keys.push(row.key);
    this.versions.push(row.version);
    if (this.pending.push(row) < PAGE_ROWS) return;
    this.pages.push(RowPage.of(this.pending, this.layouts));
    this.pending = [];
  }

  /** Equal rows keep their order. */
  sorted(): NextRow {
    const { keys, versions, pages, pending } = this;
    const order = keys.map((_, index) => index);
    order.sort(
      (a, b) =>
        compareKeys(keys[a] as RecordKey, keys[b] as RecordKey) || (versions[a] as number) - (versions[b] as number),
    );
    let at = 0;
    return () => {
      const index = order[at++];
      if (index === undefined) return undefined;
      const page = pages[Math.floor(index / PAGE_ROWS)];
      return page ? page.row(index % PAGE_ROWS) : pending[index % PAGE_ROWS];
    };
  }
}
