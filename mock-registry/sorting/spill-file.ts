import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../../formats/input-error.js';
import type { Layout } from '../checks/layout.js';
import { PageWriter, RowPage } from './row-page.js';
import type { NextRow } from './sent-row.js';

const PAGE_CHARACTERS = 32 * 1024;

interface StoredPage {
  start: number;
  tableBytes: number;
  textBytes: number;
  encoding: 'latin1' | 'utf16le';
}

/** Sorted runs of rows on disk. The file has no name once it is open, so not even a kill leaves patients' data behind. */
export class SpillFile {
  private readonly descriptor: number;
  private size = 0;

  constructor(
    private readonly folder: string,
    private readonly layouts: Layout[],
  ) {
    const path = join(folder, `gekid-${crypto.randomUUID()}.tmp`);
    this.descriptor = this.attempt(() => openSync(path, 'wx+', 0o600));
    unlinkSync(path);
  }

  /** Returns a reader of the same rows. */
  write(next: NextRow): NextRow {
    const pages: StoredPage[] = [];
    const writer = new PageWriter(this.layouts);
    for (let row = next(); row; row = next()) {
      if (!writer.add(row) || writer.characters >= PAGE_CHARACTERS) pages.push(this.store(writer.take()));
    }
    if (writer.characters > 0) pages.push(this.store(writer.take()));
    return this.reader(pages.reverse());
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private store({ text, table }: RowPage): StoredPage {
    const encoding = /[\u0100-\uffff]/.test(text) ? 'utf16le' : 'latin1';
    const bytes = Buffer.concat([Buffer.from(table.buffer), Buffer.from(text, encoding)]);
    this.attempt(() => writeFileSync(this.descriptor, bytes));
    const start = this.size;
    this.size += bytes.length;
    return { start, tableBytes: table.byteLength, textBytes: bytes.length - table.byteLength, encoding };
  }

  private load({ start, tableBytes, textBytes, encoding }: StoredPage): RowPage {
    const bytes = Buffer.allocUnsafeSlow(tableBytes + textBytes);
    if (readSync(this.descriptor, bytes, 0, bytes.length, start) < bytes.length)
      throw new Error('The sort file is cut off.');
    const table = new Float64Array(bytes.buffer, 0, tableBytes / Float64Array.BYTES_PER_ELEMENT);
    return new RowPage(bytes.toString(encoding, tableBytes), table, this.layouts);
  }

  private reader(lastFirst: StoredPage[]): NextRow {
    let page: RowPage | undefined;
    let at = 0;
    return () => {
      if (!page || at === page.length) {
        const stored = lastFirst.pop();
        [page, at] = [stored && this.load(stored), 0];
      }
      return page?.row(at++);
    };
  }

  private attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw new InputError(
        `Cannot sort a large transaction in ${this.folder}: ${messageOf(error)}. Nothing was stored.`,
        { cause: error },
      );
    }
  }
}
