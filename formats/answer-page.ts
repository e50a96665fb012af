import { type ConfirmationLine, readConfirmationLine } from './answer-lines.js';
import { readDirectory } from './archive-directory.js';
import { readMember } from './archive-member.js';
import { bufferSource } from './archive-source.js';
import type { CodePage } from './code-page.js';
import { parseConfirmationName } from './file-names.js';
import type { NamedFile } from './named-file.js';
import { readLines } from './text-lines.js';

/** Some lines of the Bestätigungsdatei of one of our own answers, however large that is. */
export async function readConfirmations(
  answer: NamedFile,
  offset: number,
  limit: number,
  page: CodePage,
): Promise<ConfirmationLine[]> {
  const source = bufferSource(answer.bytes);
  const member = (await readDirectory(source, Number.POSITIVE_INFINITY)).find(({ name }) =>
    parseConfirmationName(name),
  );
  const lines: ConfirmationLine[] = [];
  if (!member) return lines;
  async function* untilFull(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      if (lines.length === limit) return;
      yield chunk;
    }
  }
  await readLines(member.name, untilFull(readMember(source, member)), page, (text, _, line) => {
    if (line > offset && lines.length < limit) lines.push(readConfirmationLine(text, `${member.name}, line ${line}`));
  });
  return lines;
}
