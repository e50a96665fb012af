import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeTransaction } from '../bench/check-data.js';
import { forge } from '../formats/archive.testkit.js';
import { assemble, GrowingMember } from '../formats/archive-writer.js';
import { encode } from '../formats/code-page.js';
import { B, files, HEADER, NOW, record } from '../mock-registry/office.testkit.js';
import { gekid, scratch } from './run-gekid.testkit.js';

const MEBIBYTE = 2 ** 20;
const SOUND = files([record(1, 1, { TUBASIS: [] })]);

/** The heap is far smaller than what the archives unpack to. The time limit is one against a hang. */
const capped = (args) =>
  gekid(['check', ...args], { env: { NODE_OPTIONS: '--max-old-space-size=128' }, timeout: 200_000 });

function bomb(name, piece, mebibytes, claim) {
  const member = new GrowingMember(name).append(encode(SOUND[name]));
  const block = Buffer.alloc(MEBIBYTE - (MEBIBYTE % piece.length), piece);
  for (let count = 0; count < mebibytes; count++) member.append(block);
  member.size = claim ?? member.size;
  const other = name === B ? HEADER : B;
  return assemble([new GrowingMember(other).append(encode(SOUND[other])), member], NOW);
}

it.each([
  ['an archive of 513 MiB', () => 'PK', 'larger than 512 MiB', 513 * MEBIBYTE],
  ['a claim of 3 GiB', () => forge([{ size: 3 * 2 ** 30 }]), 'more than 2048 MiB'],
  ['200 MiB that claim to be 1', () => bomb(B, 'x', 200, MEBIBYTE), 'stated size'],
  ['a line of 200 MiB', () => bomb(B, ';', 200), 'longer than 1 MiB'],
  ['a header of 200 MiB', () => bomb(HEADER, '\r\n', 200), 'header is larger than 1 MiB'],
  [
    'one record of 200 MiB',
    () => bomb(B, `KR05-DS001;1;1;;GEKID;B;10.11.2009;${'x'.repeat(999)};;;\r\n`, 200),
    'more than 10000 rows',
  ],
])('refuses %s under a cap on memory', async (_, bytes, words, size) => {
  const path = join(scratch(), 'T-KR05-DS001-1.ZIP');
  writeFileSync(path, bytes());
  if (size) truncateSync(path, size);
  expect(await capped([path])).toEqual({ code: 1, stdout: expect.stringContaining(words), stderr: '' });
});

it('sorts on disk what is too large for memory, under the same cap', async () => {
  const { path } = await writeTransaction(scratch(), { records: 130_000, shuffled: true });
  expect(await capped([path, '--spec', 'example'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('accepted. 130000 OK\n'),
  });
});
