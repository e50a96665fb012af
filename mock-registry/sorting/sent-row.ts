import type { FieldCursor } from '../../formats/export-file.js';
import { byValue } from '../../formats/file-names.js';
import type { Layout } from '../checks/layout.js';

/** A Vorgangsnummer as it compares: all-digit ones by value, and as a number while that is exact. */
export type RecordKey = number | string;

/** A well-formed line of an export file. */
export interface SentRow {
  key: RecordKey;
  version: number;
  layout: Layout;
  line: number;
  text: string;
  /** Among the record's rows of its form, from 1. Set when the record is checked. */
  position: number;
}

/** Gives one row after another, and then undefined. */
export type NextRow = () => SentRow | undefined;

const LARGEST_KEY = 1e15;

export function recordKey(text: string): RecordKey {
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return detached(text);
    value = value * 10 + digit;
  }
  return text !== '' && value < LARGEST_KEY ? value : detached(byValue(text));
}

/** V8 cuts a longer text as a view, which compares slowly and keeps its whole block alive. Joining makes a copy. */
function detached(text: string): string {
  return text.length < 13 ? text : [text.charAt(0), text.slice(1)].join('');
}

/** Numbers first, then texts with the shorter ones first, so that `R9` precedes `R10`. */
export function compareKeys(a: RecordKey, b: RecordKey): number {
  if (typeof a === 'number') return typeof b === 'number' ? Math.sign(a - b) : -1;
  if (typeof b === 'number') return 1;
  return a.length - b.length || (a === b ? 0 : a < b ? -1 : 1);
}

export function compareRows(one: SentRow, other: SentRow): number {
  return compareKeys(one.key, other.key) || one.version - other.version;
}

/** The row's cursor, on this row. */
export function cursorAt(row: SentRow): FieldCursor {
  const { cursor } = row.layout;
  if (cursor.owner !== row) cursor.moveTo(row.text, row);
  return cursor;
}
