import { printable } from '../formats/printable.js';
import type { Output } from './command.js';

export function printLines(output: Output, lines: string[]): void {
  output.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
