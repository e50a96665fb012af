import type { Layout } from '../checks/layout.js';
import { recordKey, type SentRow } from './sent-row.js';

const [KEY, VERSION, LAYOUT, LINE, END, STRIDE] = [0, 1, 2, 3, 4, 5];
const TEXT_KEY = -1;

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

  /** Adds the rows' layouts to `layouts`, which all pages of a transaction share. */
  static of(rows: readonly SentRow[], layouts: Layout[]): RowPage {
    const table = new Float64Array(rows.length * STRIDE);
    let [at, end, place] = [0, 0, 0];
    for (const { key, version, layout, line, text } of rows) {
      if (layouts[place] !== layout)
        place = layouts.includes(layout) ? layouts.indexOf(layout) : layouts.push(layout) - 1;
      end += text.length;
      table[at + KEY] = typeof key === 'number' ? key : TEXT_KEY;
      table[at + VERSION] = version;
      table[at + LAYOUT] = place;
      table[at + LINE] = line;
      table[at + END] = end;
      at += STRIDE;
    }
    return new RowPage(rows.map(({ text }) => text).join(''), table, layouts);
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
