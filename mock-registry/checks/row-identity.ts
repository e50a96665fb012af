import { LIMITS } from '../../formats/archive-limits.js';
import { sameName } from '../../formats/file-names.js';
import type { FindingCode } from '../finding.js';
import type { Intake } from '../intake.js';
import { recordKey, type SentRow } from '../sorting/sent-row.js';
import { damageOf, isScientific } from './causes.js';
import { exportError } from './export-finding.js';
import type { Layout } from './layout.js';
import { clip, found, quote } from './wording.js';

type Part = 'registration' | 'module' | 'form' | 'number' | 'version';

const PARTS: Record<Part, { field: string; code: FindingCode; hint: string }> = {
  registration: {
    field: 'RegistrierNr',
    code: 'export.registration',
    hint: "Each row carries the whole Registriernummer, with the office's code, as in the archive's name.",
  },
  module: { field: 'Modul', code: 'export.module-or-form', hint: "Each row names its file's module, slash and all." },
  form: { field: 'Bogen', code: 'export.module-or-form', hint: "Each row names its file's form." },
  number: { field: 'Vorgangsnr', code: 'export.record-number', hint: "Each row carries its record's number." },
  version: { field: 'VersionNr', code: 'export.record-version', hint: 'Versions count 1, 2, 3 and so on.' },
};

/** Tells to which record the row under the layout's cursor belongs, or reports why that cannot be told. */
export function identifyRow(intake: Intake, layout: Layout, text: string, line: number): SentRow | undefined {
  const { cursor, at, listing } = layout;
  const key = recordKey(cursor.field(at.number));
  const version = recordKey(cursor.field(at.version));
  const errorsBefore = intake.log.counts.errors;
  checkOwner(intake, layout, line, 'registration', intake.id.registration);
  if (typeof key === 'string' && !isUsableNumber(key)) {
    reject(intake, layout, line, 'number', `a Vorgangsnummer of at most ${LIMITS.recordNumberLength} characters`);
  }
  if (typeof version === 'string' || version === 0) reject(intake, layout, line, 'version', 'a positive whole number');
  checkOwner(intake, layout, line, 'module', listing.moduleName);
  checkOwner(intake, layout, line, 'form', listing.formName);
  const sound = intake.log.counts.errors === errorsBefore && typeof version === 'number';
  return sound ? { key, version, layout, line, text, position: 1 } : undefined;
}

function isUsableNumber(number: string): boolean {
  if (number.trim() === '' || number.length > LIMITS.recordNumberLength) return false;
  return !/\p{Cc}/u.test(number) && !isScientific(number);
}

function checkOwner(intake: Intake, layout: Layout, line: number, part: Part, expected: string): void {
  if (!sameName(layout.cursor.field(layout.at[part]), expected)) reject(intake, layout, line, part, expected);
}

function reject({ log }: Intake, { cursor, at, listing }: Layout, line: number, part: Part, expected: string): void {
  // A missing column has its one finding already.
  if (at[part] < 0) return;
  const { field, code, hint } = PARTS[part];
  const value = cursor.field(at[part]);
  const wrong = part === 'number' || part === 'version' ? 'ist nicht verwendbar' : `ist nicht ${expected}`;
  log.add(
    exportError(listing, code, {
      message: `${field} ${quote(value)} ${wrong}.`,
      explanation: `Expected ${expected}, found ${found(value)}.`,
      hint: damageOf(value) ?? hint,
      line,
      field,
      value: clip(value),
      number: clip(cursor.field(at.number)),
      version: clip(cursor.field(at.version)),
    }),
  );
}
