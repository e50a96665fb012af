import type { Layout } from '../checks/layout.js';
import { recordKey, type SentRow } from './sent-row.js';

const [KEY, VERSION, LAYOUT, LINE, END, STRIDE] = [0, 1, 2, 3, 4, 5];
const TEXT_KEY = -1;
export const PAGE_ROWS = 2048;

/** Many rows as one string and one table of numbers, which cost the garbage collector nothing and go to disk as they are. */
export class RowPage {
  readonly length: number;

  constructor(
    readonly text: string,
    readonly table: Float64Array,
    private readonly layouts: readonly Layout[],
  ) {
    this.length = table.length / STRIDE;
  }

  row(index: number): SentRow {
    const { table } = this;
    const at = index * STRIDE;
    const layout = this.layouts[table[at + LAYOUT] as number] as Layout;
    const text = this.text.slice(index === 0 ? 0 : table[at - STRIDE + END], table[at + END]);
    const number = table[at + KEY] as number;
    if (number === TEXT_KEY) layout.cursor.moveTo(text);
    const key = number === TEXT_KEY ? recordKey(layout.cursor.field(layout.at.number)) : number;
    return { key, version: table[at + VERSION] as number, layout, line: table[at + LINE] as number, text, position: 1 };
  }
}

/** Takes rows apart as they come. If they were kept whole for a while, V8 would allocate all later ones as long-lived. */
export class PageWriter {
  characters = 0;
  private texts: string[] = [];
  private readonly table = new Float64Array(PAGE_ROWS * STRIDE);
  private place = 0;

  /** `layouts` is shared by all pages of a transaction, and grows here. */
  constructor(private readonly layouts: Layout[]) {}

  /** Returns whether there is room for another row. */
  add({ key, version, layout, line, text }: SentRow): boolean {
    const { table, layouts } = this;
    const at = this.texts.length * STRIDE;
    if (layouts[this.place] !== layout)
      this.place = layouts.includes(layout) ? layouts.indexOf(layout) : layouts.push(layout) - 1;
    this.characters += text.length;
    table[at + KEY] = typeof key === 'number' ? key : TEXT_KEY;
    table[at + VERSION] = version;
    table[at + LAYOUT] = this.place;
    table[at + LINE] = line;
    table[at + END] = this.characters;
    return this.texts.push(text) < PAGE_ROWS;
  }

  /** The rows so far. The writer is then empty. */
  take(): RowPage {
    const page = new RowPage(this.texts.join(''), this.table.slice(0, this.texts.length * STRIDE), this.layouts);
    this.texts = [];
    this.characters = 0;
    return page;
  }
}
