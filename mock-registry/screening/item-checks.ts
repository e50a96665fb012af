import type { Entry } from '../../formats/screening/list.js';
import type { Spelling } from '../../formats/screening/mapping.js';
import type { Report } from './findings.js';

const SCREENING_ID = /^(scr|screening)(id|identifikationsn(umme)?r)$/;
const PERSONAL =
  /^((vor|nach|geburts|familien|first|last|sur)?name|geb(urts)?(dat|datum|tag)|birthdate|dateofbirth|stra(ss|ß)e)$/;
const NUMBER = /^komm(unikations)?n(umme)?r$/;
/** These come in series, so that the rest of a series would hide the loss of one. */
const IN_SERIES = /^((kn|kontrolln(umme)?r)\d*|scrergebnis)$/;

export const ANY_TEXT: Spelling = { form: '', read: (text) => text };

/** The value of an item that must be there. Reports why there is none. */
export function valueIn<Value>(
  entry: Entry,
  item: string,
  spelling: Spelling<Value>,
  report: Report,
): Value | undefined {
  const found = entry.items.get(item);
  if (!found?.text) {
    report('item.missing', { item, line: (found ?? entry).line });
    return undefined;
  }
  const value = spelling.read(found.text);
  if (value !== undefined) return value;
  // A whole date in place of the month or year of birth must not get into logs.
  const shown = item.startsWith('GEB') && found.text.length > 4 ? found.text.replace(/\d/g, '#') : found.text;
  report('item.form', { item, line: found.line, value: shown, expected: spelling.form });
  return undefined;
}

/** Looks at what an entry holds besides its items. Outside of the women, an envelope may hold what it likes. */
export function checkSurplus({ repeated, unmapped }: Entry, scope: 'header' | 'woman', report: Report): void {
  for (const { name, line } of repeated) report('item.repeated', { item: name, line });
  for (const { name, line } of unmapped) {
    const plain = name.toLowerCase().replace(/^.*@|[-_.]/g, '');
    if (SCREENING_ID.test(plain) || (scope === 'woman' && PERSONAL.test(plain))) {
      report('item.identifying', { item: name, line });
    } else if (scope === 'woman') report(IN_SERIES.test(plain) ? 'item.missed' : 'item.unmapped', { item: name, line });
    else if (NUMBER.test(plain)) report('list.woman-missed', { item: name, line });
  }
}
