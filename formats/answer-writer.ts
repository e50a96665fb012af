import { type ConfirmationLine, confirmationText, type ErrorLine, errorText } from './answer-lines.js';
import { overLimit } from './archive-error.js';
import { inMebibytes, LIMITS } from './archive-limits.js';
import { assemble, GrowingMember } from './archive-writer.js';
import { type CodePage, encode } from './code-page.js';
import { answerName, confirmationName, errorFileName, type TransactionId } from './file-names.js';
import type { NamedFile } from './named-file.js';

const BLOCK_CHARACTERS = 128 * 1024;

interface TextMember {
  member: GrowingMember;
  pending: string;
}

/** Builds an answer archive line by line. It always holds both files, even when they are empty. */
export class AnswerWriter {
  private readonly confirmations: TextMember;
  private readonly errors: TextMember;

  constructor(
    private readonly id: TransactionId,
    private readonly page?: CodePage,
  ) {
    this.confirmations = { member: new GrowingMember(confirmationName(id)), pending: '' };
    this.errors = { member: new GrowingMember(errorFileName(id)), pending: '' };
  }

  confirm(line: ConfirmationLine): void {
    this.add(this.confirmations, confirmationText(line, this.page));
  }

  report(line: ErrorLine): void {
    this.add(this.errors, errorText(line, this.page));
  }

  finish(modified: string): NamedFile {
    const members = [this.confirmations, this.errors].map((file) => this.flush(file));
    return { name: answerName(this.id), bytes: assemble(members, modified) };
  }

  private add(file: TextMember, text: string): void {
    file.pending += text;
    if (file.pending.length >= BLOCK_CHARACTERS) this.flush(file);
  }

  private flush(file: TextMember): GrowingMember {
    file.member.append(encode(file.pending, this.page));
    file.pending = '';
    const packed = this.confirmations.member.packedSize + this.errors.member.packedSize;
    if (packed > LIMITS.answerBytes || file.member.size > LIMITS.errorFileBytes) {
      const [small, large] = [inMebibytes(LIMITS.answerBytes), inMebibytes(LIMITS.errorFileBytes)];
      throw overLimit(
        `the answer would be larger than ${small} packed or ${large} unpacked`,
        `Die Antwort wäre größer als ${small} gepackt oder ${large} entpackt`,
      );
    }
    return file.member;
  }
}
