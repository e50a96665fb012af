import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../../formats/input-error.js';
import type { Layout } from '../checks/layout.js';
import { recordKey, type SentRow } from './sent-row.js';

const BLOCK_CHARACTERS = 32 * 1024;

interface Block {
  start: number;
  length: number;
  encoding: 'latin1' | 'utf16le';
}

/** Sorted runs of rows on disk. The file has no name once it is open, so not even a kill leaves patients' data behind. */
export class SpillFile {
  private readonly descriptor: number;
  private readonly layouts: Layout[] = [];
  private size = 0;

  constructor(private readonly folder: string) {
    const path = join(folder, `gekid-${crypto.randomUUID()}.tmp`);
    this.descriptor = this.attempt(() => openSync(path, 'wx+', 0o600));
    unlinkSync(path);
  }

  /** Returns a reader of the rows. */
  write(rows: readonly SentRow[]): Iterator<SentRow> {
    const blocks: Block[] = [];
    let text = '';
    for (const row of rows) {
      if (!this.layouts.includes(row.layout)) this.layouts.push(row.layout);
      text += `${this.layouts.indexOf(row.layout)};${row.line};${row.version};${row.key};${row.text}\n`;
      if (text.length < BLOCK_CHARACTERS) continue;
      blocks.push(this.writeBlock(text));
      text = '';
    }
    return this.read([...blocks, this.writeBlock(text)]);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private writeBlock(text: string): Block {
    const encoding = /[\u0100-\uffff]/.test(text) ? 'utf16le' : 'latin1';
    const bytes = Buffer.from(text, encoding);
    this.attempt(() => writeFileSync(this.descriptor, bytes));
    this.size += bytes.length;
    return { start: this.size - bytes.length, length: bytes.length, encoding };
  }

  private *read(blocks: readonly Block[]): Generator<SentRow> {
    for (const { start, length, encoding } of blocks) {
      const bytes = Buffer.allocUnsafe(length);
      if (readSync(this.descriptor, bytes, 0, length, start) !== length) throw new Error('The sort file is cut off.');
      const block = bytes.toString(encoding);
      let at = 0;
      const upTo = (mark: string): string => {
        const from = at;
        at = block.indexOf(mark, from) + 1;
        return block.slice(from, at - 1);
      };
      while (at < block.length) {
        const layout = this.layouts[recordKey(upTo(';')) as number] as Layout;
        const line = recordKey(upTo(';')) as number;
        const version = recordKey(upTo(';')) as number;
        yield { key: recordKey(upTo(';')), version, layout, line, text: upTo('\n') };
      }
    }
  }

  private attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw new InputError(
        `Cannot sort a large transaction in ${this.folder}: ${messageOf(error)}. Nothing was stored.`,
      );
    }
  }
}
