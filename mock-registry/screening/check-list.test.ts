import fc from 'fast-check';
import { XmlDocument } from 'libxml2-wasm';
import { expect, test } from 'vitest';
import { openLayout } from '../../formats/screening/layout.js';
import {
  examination,
  linkage,
  melder,
  msd06,
  msd07,
  number,
  participant,
  source,
} from '../../formats/screening/lists.testkit.js';
import { checkList } from './check-list.js';

const layout = await openLayout();
const check = (xml) => checkList(source(xml), { layout });
const second = (items, rest) => msd07([participant(1), participant(2, items, rest)]);

test('a sound list says what it is', async () => {
  expect(await check(msd07([participant(2), participant(1)]))).toEqual({
    file: 'list.xml',
    kind: 'MSD07',
    setId: '2010',
    version: 1,
    generated: '2010-09-01',
    sender: 'S010000',
    valid: true,
    women: 2,
    findings: [],
  });
  expect(await check(msd06([linkage(1), linkage(5)]))).toMatchObject({ sender: 'ZS Sachsen', findings: [] });
});

// biome-ignore format: a table
test.each([
  ['item.missing', 'SET_ID', 1, false, msd07([participant(1)], { SET_ID: '' })],
  ['item.form', 'VERSION_NBR', 1, false, msd07([participant(1)], { VERSION_NBR: '1.0' })],
  ['item.form', 'GEN_DATUM', 1, false, msd07([participant(1)], { GEN_DATUM: '01.09.2010' })],
  ['item.missing', 'TELEFON', 1, false, msd06([linkage(1)], { MELDER: melder({ TELEFON: undefined }) })],
  ['item.missing', 'KOMMNR', 3, false, second({ KOMMNR: undefined })],
  ['number.form', 'KOMMNR', 3, false, second({ KOMMNR: 'S010000 00000000002' })],
  ['number.other-unit', 'KOMMNR', 3, false, second({ KOMMNR: number(2, 'S020000') })],
  ['number.duplicate', 'KOMMNR', 3, false, second({ KOMMNR: number(1, 's010000') })],
  ['number.gap', 'KOMMNR', 3, true, second({ KOMMNR: number(3) })],
  ['number.unlisted-unit', 'KOMMNR', 2, true, msd06([linkage(1, { KOMMNR: number(1, 'X010000') })])],
  ['item.form', 'GEBMONAT', 3, false, second({ GEBMONAT: '0' })],
  ['item.form', 'GEBJAHR', 3, false, second({ GEBJAHR: '45' })],
  ['postcode.zero', 'PLZ', 3, false, second({ PLZ: '2826' })],
  ['item.form', 'PLZ', 3, false, second({ PLZ: 'D-02826' })],
  ['file.garbled', 'ORT', 3, false, second({ ORT: 'GÃ¶rlitz' })],
  ['item.missing', 'SCR_DATUM', 3, false, second({}, '')],
  ['item.form', 'SCR_ERGEBNIS', 3, false, second({}, examination('2008-04-12', 'constructor'))],
  ['examination.impossible', 'SCR_DATUM', 3, false, second({}, examination('2010-09-02'))],
  ['examination.same-day', 'SCR_DATUM', 3, true, second({}, examination().repeat(2))],
  ['selection.too-old', 'SCR_DATUM', 3, false, second({}, examination('2000-08-31'))],
  ['selection.aged', 'SCR_DATUM', 2, true, msd07([participant(1, {}, examination('2000-08-31'))], { VERSION_NBR: '2' })],
  ['item.repeated', 'ORT', 3, false, second({}, `<ORT>Jena</ORT>${examination()}`)],
  ['item.identifying', 'SCR-ID', 3, false, second({ 'SCR-ID': '56654545112' })],
  ['item.identifying', 'GEBURTSDATUM', 3, false, second({ GEBURTSDATUM: '1945-12-24' })],
  ['item.unmapped', 'BEMERKUNG', 3, true, second({ BEMERKUNG: 'x' })],
  ['list.woman-missed', 'KOMMNR', 3, false, msd07([participant(1), participant(2).replaceAll('TEILNEHMERIN', 'FRAU')])],
  ['list.empty', undefined, undefined, true, msd07([])],
  ['control.none', undefined, 2, false, msd06([linkage(1, { KN1: '', KN22: undefined })])],
  ['control.surplus', 'KN23', 2, false, msd06([linkage(1, { KN23: 'x' })])],
  ['file.syntax', undefined, 3, false, second({ ORT: 'a < b' })],
])('%s in %s is the one finding, at line %s', async (code, item, line, valid, xml) => {
  const result = await check(xml);
  expect(result.findings.map((found) => [found.code, found.item, found.examples[0].line])).toEqual([[code, item, line]]);
  expect(result.valid).toBe(valid);
});

test('the day exactly ten years before counts', async () => {
  expect((await check(second({}, examination('2000-09-01')))).findings).toEqual([]);
});

test('a header that follows the body is found', async () => {
  const xml = msd07([participant(1)]).replace(/(<HEADER>.*<\/HEADER>)(.*<\/BODY>)/s, '$2$1');
  expect(await check(xml)).toMatchObject({ setId: '2010', valid: true });
});

test('what identifies a woman is not repeated in the findings', async () => {
  const { findings } = await check(second({ SCR_ID: '56654545112', GEBJAHR: '24.12.1945' }));
  expect(findings).toHaveLength(2);
  expect(JSON.stringify(findings)).not.toMatch(/56654545112|24\.12/);
});

test('repeats are counted, and only the first are kept', async () => {
  const { findings } = await check(msd07(Array.from({ length: 300 }, (_, at) => participant(at, { PLZ: '1067' }))));
  expect(findings.map(({ count, examples }) => [count, examples.length])).toEqual([[300, 20]]);
});

test('damaged lists give findings, never a crash, and what is called valid is well-formed and whole', async () => {
  const lists = [msd07([participant(1), participant(2)]), msd06([linkage(1), linkage(2)])].map((xml) =>
    Buffer.from(xml),
  );
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 3 }).map((bytes) => Buffer.from(bytes)),
    fc
      .constantFrom('<', '&', '</BODY>', '<!--', '<![CDATA[', '&#0;', ' a="1"', 'x:', '<KN1/>', ' ')
      .map((text) => Buffer.from(text)),
  );
  const verdicts = new Set();
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(12), insertion), { minLength: 1, maxLength: 2 });
  const property = fc.asyncProperty(fc.constantFrom(...lists), damage, async (list, edits) => {
    const bytes = edits.reduce((before, [place, cut, inserted]) => {
      const at = place % before.length;
      return Buffer.concat([before.subarray(0, at), inserted, before.subarray(at + cut)]);
    }, list);
    const { valid, women } = await check(bytes);
    verdicts.add(valid);
    if (!valid) return;
    const document = XmlDocument.fromBuffer(bytes);
    expect(women).toBe(document.find('//KOMMNR').length);
    document.dispose();
  });
  await fc.assert(property, { seed: 2010, numRuns: 1500 });
  expect(verdicts.size).toBe(2);
});
