import type { RecordKey, SentRow } from './sent-row.js';

const [KEY, VERSION, LINE, BLOCK, START, STOP, STRIDE] = [0, 1, 2, 3, 4, 5, 6];
const PAGE_BITS = 11;
const PAGE_ROWS = 1 << PAGE_BITS;

type Block = Pick<SentRow, 'bytes' | 'layout'>;

/** Rows taken apart into tables of numbers, which cost the garbage collector nothing. */
export class RowTable {
  length = 0;
  private readonly pages: Int32Array[] = [];
  private readonly blocks: Block[] = [];
  /** Keys and versions that fit no cell. Their cell holds the complement of their index here. */
  private readonly wide: RecordKey[] = [];

  add({ key, version, layout, line, bytes, start, stop }: SentRow): void {
    const { pages, blocks } = this;
    const at = (this.length++ & (PAGE_ROWS - 1)) * STRIDE;
    if (at === 0) pages.push(new Int32Array(PAGE_ROWS * STRIDE));
    const block = blocks[blocks.length - 1];
    if (block?.bytes !== bytes || block.layout !== layout) blocks.push({ bytes, layout });
    const page = pages[pages.length - 1] as Int32Array;
    page[at + KEY] = this.cellOf(key);
    page[at + VERSION] = this.cellOf(version);
    page[at + LINE] = line;
    page[at + BLOCK] = blocks.length - 1;
    page[at + START] = start;
    page[at + STOP] = stop;
  }

  row(index: number): SentRow {
    const page = this.pages[index >> PAGE_BITS] as Int32Array;
    const at = (index & (PAGE_ROWS - 1)) * STRIDE;
    const { bytes, layout } = this.blocks[page[at + BLOCK] as number] as Block;
    return {
      key: this.inCell(page[at + KEY] as number),
      version: this.inCell(page[at + VERSION] as number) as number,
      layout,
      line: page[at + LINE] as number,
      bytes,
      start: page[at + START] as number,
      stop: page[at + STOP] as number,
      position: 1,
    };
  }

  private cellOf(value: RecordKey): number {
    return typeof value === 'number' && value < 2 ** 31 ? value : ~(this.wide.push(value) - 1);
  }

  private inCell(cell: number): RecordKey {
    return cell < 0 ? (this.wide[~cell] as RecordKey) : cell;
  }
}
