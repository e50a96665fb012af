// What `gekid check` is compared with: `node check-baseline.js split|csv-parse FILE`. It prints the number of lines.
import type { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import yauzl from 'yauzl';

async function split(text: NodeJS.ReadableStream): Promise<number> {
  let lines = 0;
  let rest = '';
  for await (const chunk of text) {
    const pieces = (rest + chunk).split('\r\n');
    rest = pieces.pop() ?? '';
    for (const line of pieces) lines += Math.min(line.split(';').length, 1);
  }
  return lines;
}

async function csvParse(text: NodeJS.ReadableStream): Promise<number> {
  const { parse } = await import('csv-parse');
  let lines = 0;
  for await (const _ of text.pipe(parse({ delimiter: ';', record_delimiter: '\r\n', quote: false }))) lines++;
  return lines;
}

const [method, path = ''] = process.argv.slice(2);
const zip = await yauzl.openPromise(path);
let total = 0;
for await (const entry of zip.eachEntry()) {
  if (!entry.fileName.startsWith('MODUL')) continue;
  const bytes: Readable = await zip.openReadStreamPromise(entry);
  total += await (method === 'split' ? split : csvParse)(bytes.pipe(iconv.decodeStream('cp850')));
}
process.stdout.write(`${total}\n`);
