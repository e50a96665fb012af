import { printable } from '../formats/printable.js';
import type { Output } from './command.js';

/** One line that is written over, and only on a terminal. An empty text removes it. */
export function showProgress(output: Output, text: string): void {
  if (output.isTTY) output.write(`\r\u001b[K${printable(text).slice(0, (output.columns || 80) - 1)}`);
}
