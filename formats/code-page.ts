import { isAscii } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError } from './input-error.js';

export const CODE_PAGES = ['cp850', 'cp437'] as const;
export type CodePage = (typeof CODE_PAGES)[number];

interface Tables {
  /** Byte to character code, and back. */
  characters: Uint16Array;
  bytes: Uint8Array;
}

const tables = new Map<CodePage, Tables>();
const NOT_ASCII = /[\u0080-\uffff]/;
const LOOKALIKES: [RegExp, string][] = [
  [/[„“”‟]/g, '"'],
  [/[‚‘’]/g, "'"],
  [/[‐-―−]/g, '-'],
  [/…/g, '...'],
  [/≤/g, '<='],
  [/≥/g, '>='],
  [/€/g, 'EUR'],
];

function tablesOf(page: CodePage): Tables {
  const known = tables.get(page);
  if (known) return known;
  const all = iconv.decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), page);
  const made = { characters: Uint16Array.from(all, (one) => one.charCodeAt(0)), bytes: new Uint8Array(0x10000) };
  for (const [byte, code] of made.characters.entries()) made.bytes[code] = byte;
  tables.set(page, made);
  return made;
}

export function decode(bytes: Buffer, page: CodePage = 'cp850'): string {
  if (isAscii(bytes)) return bytes.toString('latin1');
  // Nearly all text fits Latin-1, which V8 holds in one byte per character and searches faster.
  const { characters } = tablesOf(page);
  const latin1 = Buffer.allocUnsafe(bytes.length);
  let seen = 0;
  for (let at = 0; at < bytes.length; at++) {
    const code = characters[bytes[at] as number] as number;
    latin1[at] = code;
    seen |= code;
  }
  return seen < 256 ? latin1.toString('latin1') : iconv.decode(bytes, page);
}

/** Throws an InputError for a character that the code page lacks, where iconv-lite would write `?`. */
export function encode(text: string, page: CodePage = 'cp850'): Buffer {
  const encoded = Buffer.from(text, 'latin1');
  if (!NOT_ASCII.test(text)) return encoded;
  const { bytes } = tablesOf(page);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 128) continue;
    if (!bytes[code]) throw new InputError(`"${[...text.slice(at, at + 2)][0]}" is not a character of ${page}.`);
    encoded[at] = bytes[code];
  }
  return encoded;
}

/** The nearest text that the code page can hold: plain quotes and dashes, letters without their accent, else `?`. */
export function encodable(text: string, page: CodePage = 'cp850'): string {
  if (!NOT_ASCII.test(text)) return text;
  const { bytes } = tablesOf(page);
  let fits = true;
  for (let at = 0; fits && at < text.length; at++) fits = bytes[text.charCodeAt(at)] !== 0;
  if (fits) return text;
  const plain = LOOKALIKES.reduce((result, [from, to]) => result.replace(from, to), text.normalize('NFC'));
  return plain.replace(/[\u{80}-\u{10ffff}]/gu, (one) => {
    if (bytes[one.charCodeAt(0)]) return one;
    return /^[A-Za-z]/.exec(one.normalize('NFD'))?.[0] ?? '?';
  });
}
