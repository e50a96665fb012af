import type { Layout } from '../../formats/screening/layout.js';
import type { Entry, ListKind, ListSource } from '../../formats/screening/list.js';
import { readList } from '../../formats/screening/read-list.js';
import type { Findings, Report } from './findings.js';
import { type ListIdentity, reportUnreadable } from './identify.js';
import { checkSurplus } from './item-checks.js';
import type { Mention } from './roll.js';
import { checkControlNumbers, checkNumber, type Participant, participantCheck } from './woman-checks.js';

export interface ListOptions {
  layout: Layout;
  /** Told how many more bytes of the lists have been read. */
  onBytes?(count: number): void;
}

interface Examined {
  women: number;
  /** Read to its end, and with no error outside of single women. */
  whole: boolean;
}

/** Checks each woman of a list by herself, and hands on those who have a number. */
export async function examine(
  source: ListSource,
  identity: ListIdentity,
  { layout, onBytes }: ListOptions,
  findings: Findings,
  onWoman: (mention: Omit<Mention, 'list'>) => void,
): Promise<Examined> {
  const { kind } = identity;
  if (!kind) return { women: 0, whole: false };
  const report = findings.about(identity);
  const unitMapping = kind === 'MSD07' ? layout.mapping.MSD07 : undefined;
  const checkContent = unitMapping
    ? participantCheck(unitMapping, identity, report)
    : (woman: Entry): string[] => checkControlNumbers(woman, report);
  let women = 0;
  const checkWoman = (woman: Entry): void => {
    women++;
    const errors = findings.errors;
    const number = checkNumber(woman, identity, report);
    const content = checkContent(woman) as string[] | Participant;
    checkSurplus(woman, 'woman', report);
    if (number) onWoman({ number, line: woman.line, content: findings.errors === errors ? content : undefined });
  };
  try {
    const { header } = await readList(source, layout.mapping, { kind, onWoman: checkWoman, onBytes });
    const errors = findings.errors;
    checkSurplus(header, 'header', report);
    if (women === 0) report('list.empty');
    await validate(source, kind, layout, report);
    return { women, whole: findings.errors === errors };
  } catch (error) {
    reportUnreadable(error, report);
    return { women, whole: false };
  }
}

async function validate(source: ListSource, kind: ListKind, { schemas }: Layout, report: Report): Promise<void> {
  if (!schemas) return;
  if (!schemas.covers(kind)) return report('schema.none');
  for (const { line, message } of await schemas.validate(source, kind)) {
    report('schema.invalid', { line, detail: message });
  }
}
