import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { scratch } from '../../cli/run-gekid.testkit.js';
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
import { matchLists } from './match-lists.js';

const layout = await openLayout();
const central = (serials, header) =>
  msd06(
    serials.map((serial) => linkage(serial)),
    header,
  );
const unit = (serials, header) =>
  msd07(
    serials.map((serial) => participant(serial)),
    header,
  );
const table = (path) => existsSync(path) && parse(readFileSync(path), { bom: true, delimiter: ';', columns: true });

async function match(lists, options = {}) {
  const folder = scratch();
  const paths = { out: join(folder, 'joined.csv'), unmatched: join(folder, 'left.csv') };
  const sources = Object.entries(lists).map(([name, xml]) => source(xml, name));
  const result = await matchLists(sources, { layout, ...paths, ...options });
  const codes = result.findings.map(({ code, file }) => `${code} ${file}`);
  return { ...result, codes, folder, rows: table(paths.out), left: table(paths.unmatched) };
}

test('women are joined by number in any order and letter case, across units', async () => {
  const history = examination('2010-03-13', 'Brustkrebs') + examination();
  const { valid, rows, findings } = await match({
    a: msd07([participant(2), participant(1, { GEBMONAT: '4' }, history)]),
    z: msd06([linkage(9, { KOMMNR: number(1, 'BAWUE01') }), linkage(1), linkage(2)]),
    b: msd07([participant(1, { KOMMNR: number(1, 'BaWue01') })]),
  });
  expect([valid, findings]).toEqual([true, []]);
  expect(rows.map(({ KOMMNR, KN1 }) => [KOMMNR, KN1])).toEqual([
    [number(1, 'BAWUE01'), 'first-9'],
    [number(1), 'first-1'],
    [number(2), 'first-2'],
  ]);
  expect(rows[1]).toMatchObject({
    SET_ID: '2010',
    GEBMONAT: '04',
    PLZ: '02826',
    ORT: 'Görlitz',
    SCR_DATUM: '2008-04-12|2010-03-13',
    SCR_ERGEBNIS: 'NEIN|JA',
    KN2: '',
    KN22: 'last',
  });
});

test('of each sender the highest version counts, as a number', async () => {
  const { valid, codes, rows } = await match({
    u9: unit([1], { VERSION_NBR: '9' }),
    u10: unit([1, 2], { VERSION_NBR: '10' }),
    again: unit([1, 2], { VERSION_NBR: '10' }),
    z2: central([1, 2], { VERSION_NBR: '2' }),
    z1: central([7]),
  });
  expect([valid, rows.length]).toEqual([true, 2]);
  expect(codes).toEqual(['version.stale u9', 'version.stale z1', 'version.copy again']);
});

test('orphans, duplicates and faulty women are left out and named, and the rest is joined', async () => {
  const { valid, counts, left, rows, codes } = await match({
    u: msd07([...[1, 2, 4, 6].map((serial) => participant(serial)), participant(5, { PLZ: '1' })]),
    z: central([1, 3, 4, 4, 5, 6]),
    other: central([6], { MELDER: melder({ ZS: 'ZS Berlin' }) }),
  });
  expect([valid, rows.map(({ KOMMNR }) => KOMMNR)]).toEqual([false, [number(1)]]);
  expect(counts).toEqual({ joined: 1, onlyMsd06: 1, onlyMsd07: 1, duplicate: 2, faulty: 1 });
  expect(left.map(({ REASON, FILE, LINE }) => `${REASON} ${FILE}:${LINE}`)).toEqual([
    'onlyMsd07 u:3',
    'onlyMsd06 z:3',
    'duplicate z:5',
    'faulty u:6',
    'duplicate other:2',
  ]);
  expect(codes).toEqual([
    'item.form u',
    'orphan.msd07 u',
    'orphan.msd06 z',
    'number.duplicate z',
    'number.duplicate other',
  ]);
});

test.each([
  ['mixed sets', { u: unit([1], { SET_ID: '2011' }) }, ['set.mixed z', 'set.mixed u']],
  ['a missing kind', {}, ['set.incomplete undefined']],
  ['two lists with one version', { u: unit([1]), v: unit([1, 2]) }, ['version.conflict v']],
  [
    'a newest version that is cut off',
    { u: unit([1]), v: unit([1, 2], { VERSION_NBR: '2' }).slice(0, -9) },
    ['file.syntax v', 'version.stale u'],
  ],
  ['a list without a version', { u: unit([1]), v: unit([1], { VERSION_NBR: '' }) }, ['item.missing v']],
])('with %s nothing is joined or written', async (_, lists, expected) => {
  const { valid, counts, codes, folder } = await match({ z: central([1]), ...lists });
  expect([valid, counts, codes, readdirSync(folder)]).toEqual([false, undefined, expected, []]);
});

test('a woman is not joined with only some of her Kontrollnummern or examinations', async () => {
  const { valid, counts, codes } = await match({
    z: msd06([linkage(1, { KN1: undefined, KN01: 'first' }), linkage(2)]),
    u: msd07([participant(1), participant(2, { SCR_ERGEBNIS: 'Brustkrebs' })]),
  });
  expect([valid, counts.faulty, codes]).toEqual([false, 2, ['item.missed z', 'item.missed u']]);
});

test('one set can be chosen among several', async () => {
  const lists = { z: central([1]), u: unit([1]), next: unit([2], { SET_ID: '2011', VERSION_NBR: '5' }) };
  expect(await match(lists, { setId: '2010' })).toMatchObject({ valid: true, codes: ['set.other next'] });
  expect(await match(lists, { setId: '2012' })).toMatchObject({ valid: false, counts: undefined });
});

const AWKWARD = { KN1: '=1+1', KN2: "'a", KN3: ' @x', KN4: 'a;"b",=c', KN5: '-1' };
const awkward = { z: msd06([linkage(1, AWKWARD)]), u: msd07([participant(1, { ORT: '+Ort' })]) };

test('no cell of the CSV is a formula, and one apostrophe off gives the value back', async () => {
  const { rows } = await match(awkward);
  expect(rows[0]).toMatchObject({ KN1: "'=1+1", KN2: "''a", KN3: "' @x", KN4: 'a;"b",=c', KN5: "'-1", ORT: "'+Ort" });
});

test('JSON Lines hold the values as they are, in a file for its owner alone', async () => {
  const out = join(scratch(), 'joined.jsonl');
  writeFileSync(out, 'old', { mode: 0o644 });
  await match(awkward, { out });
  const woman = JSON.parse(readFileSync(out, 'utf8'));
  expect(woman).toMatchObject({ format: 1, setId: '2010', number: number(1), town: '+Ort' });
  expect(woman.controlNumbers.slice(0, 5)).toEqual(Object.values(AWKWARD));
  if (process.platform !== 'win32') expect(statSync(out).mode & 0o777).toBe(0o600);
});

test('a match that fails leaves the earlier result as it was', async () => {
  const out = join(scratch(), 'joined.csv');
  writeFileSync(out, 'old');
  await match({ z: central([1]).slice(0, -3), u: unit([1]) }, { out });
  expect(readFileSync(out, 'utf8')).toBe('old');
});
