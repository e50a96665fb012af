import type { Form } from '../../formats/spec/model.js';
import type { Finding } from '../finding.js';
import type { SentRow } from '../sorting/sent-row.js';
import { existence } from './existence.js';
import type { Part } from './part.js';
import { absentForm, forbiddenForm, repeatedIdentifier, tooMany } from './structure-findings.js';

/** Die Vollständigkeitsprüfung (section 2.5.1), for a part and all below it. */
export function checkStructure(part: Part, today: number, findings: Finding[]): void {
  for (const form of part.form.children) checkChildren(part, form, today, findings);
  for (const child of part.children) checkStructure(child, today, findings);
}

function checkChildren(mother: Part, form: Form, today: number, findings: Finding[]): void {
  const wanted = mother.sent ? existence(form, mother, today) : 'optional';
  let present = false;
  let first: Part | undefined;
  let ids: Map<Part['id'], Part> | undefined;
  for (const child of mother.children) {
    if (child.form !== form) continue;
    present = true;
    if (!child.sent) continue;
    if (!first) {
      first = child;
      if (wanted === 'forbidden') findings.push(forbiddenForm(form, child.sent));
    } else if (!form.repeats) {
      findings.push(tooMany(form, child.sent, first.sent as SentRow));
    } else if (child.id !== undefined && child.id !== '') {
      ids ??= new Map([[first.id, first]]);
      const earlier = ids.get(child.id)?.sent;
      if (earlier) findings.push(repeatedIdentifier(form, child.sent, earlier));
      else ids.set(child.id, child);
    }
  }
  if (!present && mother.sent && (wanted === 'required' || wanted === 'demanded')) {
    findings.push(absentForm(form, mother.sent));
  }
}
