import { type CodePage, encodable } from './code-page.js';

export const STATUSES = ['OK', 'FEHLER', 'STORNO'] as const;
export type Status = (typeof STATUSES)[number];

export const ERROR_TYPES = ['STEUER', 'EXPORT', 'DOPPELT', 'TDS', 'WERT', 'REGEL'] as const;
export type ErrorType = (typeof ERROR_TYPES)[number];

/** A line of the Bestätigungsdatei (section 2.6.1). */
export interface ConfirmationLine {
  registration: string;
  number: string;
  version: string;
  module: string;
  specVersion: string;
  status: Status;
}

/** A line of the Fehlerdatei (section 2.6.2). A column that is not filled is the empty text. */
export interface ErrorLine {
  registration: string;
  module: string;
  number: string;
  version: string;
  specVersion: string;
  type: ErrorType;
  rule: string;
  ruleType: string;
  list: string[];
  message: string;
}

const NOT_PLAIN = /[^ -:<-~ÄÖÜäöüß]/;

/** Any text as one field of an answer: no semicolon, no control character, and only what the code page has. */
export function answerField(text: string, page?: CodePage): string {
  if (!NOT_PLAIN.test(text)) return text;
  return encodable(text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' '), page).replaceAll(';', ',');
}

export function confirmationText(line: ConfirmationLine, page?: CodePage): string {
  const fields = [line.registration, line.number, line.version, line.module, line.specVersion, line.status];
  return joined(fields, page);
}

export function errorText(line: ErrorLine, page?: CodePage): string {
  const { registration, module, number, version, specVersion, type, rule, ruleType, message } = line;
  const list = line.list.map((item) => item.replaceAll('|', '/')).join('|');
  return joined([registration, module, number, version, specVersion, type, rule, ruleType, list, message], page);
}

function joined(fields: readonly string[], page?: CodePage): string {
  return `${fields.map((field) => answerField(field, page)).join(';')}\r\n`;
}
