import type { Layout } from '../checks/layout.js';
import type { RecordKey, SentRow } from './sent-row.js';

const [LINE, BLOCK, START, STOP, STRIDE] = [0, 1, 2, 3, 4];
const PAGE_BITS = 11;
const PAGE_ROWS = 1 << PAGE_BITS;

interface Page {
  keys: RecordKey[];
  versions: Float64Array;
  places: Uint32Array;
}

/** Rows taken apart into numbers. If they were kept whole for a while, V8 would allocate all later ones as long-lived. */
export class RowTable {
  length = 0;
  private readonly pages: Page[] = [];
  private readonly blocks: Pick<SentRow, 'bytes' | 'layout'>[] = [];

  add({ key, version, layout, line, bytes, start, stop }: SentRow): void {
    const { pages, blocks } = this;
    const slot = this.length++ & (PAGE_ROWS - 1);
    if (slot === 0) {
      const [versions, places] = [new Float64Array(PAGE_ROWS), new Uint32Array(PAGE_ROWS * STRIDE)];
      pages.push({ keys: new Array(PAGE_ROWS), versions, places });
    }
    const block = blocks[blocks.length - 1];
    if (block?.bytes !== bytes || block.layout !== layout) blocks.push({ bytes, layout });
    const { keys, versions, places } = pages[pages.length - 1] as Page;
    keys[slot] = key;
    versions[slot] = version;
    places[slot * STRIDE + LINE] = line;
    places[slot * STRIDE + BLOCK] = blocks.length - 1;
    places[slot * STRIDE + START] = start;
    places[slot * STRIDE + STOP] = stop;
  }

  row(index: number): SentRow {
    const { keys, versions, places } = this.pages[index >> PAGE_BITS] as Page;
    const slot = index & (PAGE_ROWS - 1);
    const at = slot * STRIDE;
    const { bytes, layout } = this.blocks[places[at + BLOCK] as number] as { bytes: Buffer; layout: Layout };
    return {
      key: keys[slot] as RecordKey,
      version: versions[slot] as number,
      layout,
      line: places[at + LINE] as number,
      bytes,
      start: places[at + START] as number,
      stop: places[at + STOP] as number,
      position: 1,
    };
  }
}
