import iconv from 'iconv-lite';
import { type ListSource, UnreadableList } from './list.js';

const HEAD_BYTES = 512;
const PIECE_BYTES = 2 ** 16;
const DECLARED = /^\uFEFF?<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)["']/;
const SINGLE_BYTE = /^(iso88591|iso885915|latin1|latin9|windows1252|usascii)$/;

/** The text of an XML file, piece by piece, in the encoding that it declares. */
export async function* decodeXml(source: ListSource, onBytes?: (count: number) => void): AsyncGenerator<string> {
  let decode: ((bytes?: Buffer) => Iterable<string>) | undefined;
  let head: Buffer = Buffer.alloc(0);
  for await (const chunk of source.open()) {
    onBytes?.(chunk.length);
    const bytes = decode ? chunk : Buffer.concat([head, chunk]);
    if (!decode && bytes.length < HEAD_BYTES) {
      head = bytes;
      continue;
    }
    decode ??= decoderFor(bytes);
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield* decode(bytes.subarray(at, at + PIECE_BYTES));
  }
  if (!decode) {
    decode = decoderFor(head);
    yield* decode(head);
  }
  yield* decode();
}

export async function wholeText(source: ListSource): Promise<string> {
  let text = '';
  for await (const piece of decodeXml(source)) text += piece;
  return text;
}

function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('hex', 0, 3);
  if (/^(fffe|3c00)/.test(start)) return 'UTF-16LE';
  if (/^(feff|003c)/.test(start)) return 'UTF-16BE';
  return start === 'efbbbf' ? 'UTF-8' : undefined;
}

function decoderFor(head: Buffer): (bytes?: Buffer) => Iterable<string> {
  if (head.length === 0) throw new UnreadableList('syntax', 'The file is empty.');
  if (/^(504b0304|1f8b)/.test(head.toString('hex', 0, 4))) {
    throw new UnreadableList('syntax', 'The file is an archive. Unpack the list first.');
  }
  const marked = markedEncoding(head);
  const declared = DECLARED.exec(iconv.decode(head.subarray(0, HEAD_BYTES), marked ?? 'latin1'))?.[1];
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
  const label = plain(declared ?? marked ?? 'UTF-8');
  if (!marked && SINGLE_BYTE.test(label)) return (bytes) => (bytes ? [iconv.decode(bytes, label)] : []);
  const actual = marked ?? 'UTF-8';
  if (label === plain(actual) || (label === 'utf16' && actual !== 'UTF-8')) return unicodeDecoder(actual);
  const problem =
    marked || label.startsWith('utf16')
      ? `its bytes are ${marked ?? 'not UTF-16'}`
      : 'only UTF-8, UTF-16, ISO-8859-1, ISO-8859-15, Windows-1252 and US-ASCII are read';
  throw new UnreadableList('encoding', `The file declares the encoding ${declared}, but ${problem}.`, 1);
}

function unicodeDecoder(encoding: string): (bytes?: Buffer) => Iterable<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return function* (bytes) {
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      // What precedes the bad bytes is passed on, so that the reader can name their line.
      const lenient = new TextDecoder(encoding).decode(bytes).replace(/^\uFFFD{1,3}/, '');
      yield lenient.split('\uFFFD', 1)[0] ?? '';
      throw new UnreadableList('encoding', `The file is to be read as ${encoding}, but these bytes are not.`);
    }
    yield text;
  };
}
