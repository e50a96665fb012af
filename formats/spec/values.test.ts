import { expect, test } from 'vitest';
import { EMPTY } from './model.js';
import { KEYS, withField } from './spec.testkit.js';
import { dayNumber, formatValue, neutralOf, valueReader } from './values.js';

const readerOf = (field, keys) => valueReader(withField(field, keys).modules[0].root.fields[0]);

test.each([
  ['TEXT', 'Müller', 'Müller', 'Müller'],
  ['GANZEZAHL', -12, '-12', -12],
  ['ZAHL', 25.4, '25,4', 25.4],
  ['ZAHL', -0.00000012, '-0,00000012', -1.2e-7],
  ['ZAHL', 0.30000000000000004, '0,30000000000000004', 0.30000000000000004],
  ['BOOL', false, '0', 0],
  ['DATUM', '1970-02-01', '01.02.1970', 31],
  ['MONDATUM', '2009-03', '03.2009', 2009 * 12 + 2],
  ['QUARTDATUM', '2009-Q1', '1/2009', 2009 * 4],
  ['JAHRDATUM', '2009', '2009', 2009],
  ['UHRZEIT', '08:05', '08:05', 485],
])('%s %j is exported as %s and read back', (type, neutral, text, value) => {
  expect(formatValue({ type }, neutral)).toBe(text);
  expect(readerOf({ type })(text)).toBe(value);
  expect(readerOf({ type, required: true })('')).toBe(EMPTY);
  expect(neutralOf({ type }, value)).toBe(neutral);
});

test.each([
  ['GANZEZAHL', ['-', '+1', '1,0', '1.000', ' 1', '1 ', '1e3', '0x1', '١', '9'.repeat(400)]],
  ['ZAHL', ['1.5', ',5', '5,', '-,5', '1,2,3', '4,71E+11', 'NaN', '1234567890123456,x']],
  ['BOOL', ['2', '01', 'true', '-1']],
  [
    'DATUM',
    [
      '00.00.0000',
      '29.02.1900',
      '31.04.2009',
      '1.1.2009',
      '01.01.09',
      '2009-01-01',
      '01.13.2009',
      'xx.01.2009',
      '01.01.20099',
    ],
  ],
  ['MONDATUM', ['4.2009', '13.2009', '00.2009', '01.04.2009']],
  ['QUARTDATUM', ['0/2009', '5/2009', '01/2009', '1.2009']],
  ['JAHRDATUM', ['09', '0000', '20090']],
  ['UHRZEIT', ['24:00', '8:05', '08:60', '08.05', '08:05:00']],
])('%s refuses other forms', (type, texts) => {
  expect(texts.map(readerOf({ type }))).toEqual(texts.map(() => ({ fault: 'type' })));
});

test.each([
  [{ type: 'TEXT', length: 2 }, ['äß'], { abc: 'length' }],
  [
    { type: 'SCHLUESSEL', key: 'Side', length: 2 },
    ['01', 'L'],
    { 1: 'key', l: 'key', LLL: 'length', constructor: 'length' },
  ],
  [{ type: 'SCHLUESSEL', key: 'Breast' }, ['C50.4'], { 'xC50.4': 'key', 'C50.4\n': 'key' }],
  [{ type: 'NUMSCHLUESSEL', key: 'Sex', max: 1 }, ['1', '01'], { 3: 'key', 2: 'range', a: 'type' }],
  [
    { type: 'GANZEZAHL', length: 2, min: -10, max: 50 },
    ['-10', '50', '007'],
    { 100: 'length', 51: 'range', '-11': 'range' },
  ],
  [
    { type: 'ZAHL', length: 3, decimals: 1, min: 0.1 },
    ['0,1', '99,9', '999'],
    { '1,25': 'type', '100,1': 'length', '0,0': 'range' },
  ],
  [{ type: 'JAHRDATUM', min: 1900 }, ['1900'], { 1899: 'range' }],
  [
    { type: 'DATUM', min: '1900-01-01', max: '31.12.2009' },
    ['01.01.1900', '31.12.2009'],
    { '01.01.2010': 'range', '31.12.1899': 'range' },
  ],
])('%j gives the first of type, length, key and range', (field, good, bad) => {
  const read = readerOf(field, KEYS);
  expect(good.filter((text) => typeof read(text) === 'object')).toEqual([]);
  expect(Object.fromEntries(Object.keys(bad).map((text) => [text, read(text).fault]))).toEqual(bad);
});

test('a key with codes and a pattern demands both', () => {
  const read = readerOf({ type: 'SCHLUESSEL', key: 'K' }, { K: { codes: { 1: '', X: '' }, pattern: '\\d' } });
  expect(['1', '2', 'X'].map(read)).toEqual(['1', { fault: 'key' }, { fault: 'key' }]);
});

test('the calendar agrees with Date on each day from 1895 to 2105, and on samples of all other years', () => {
  const field = { type: 'DATUM' };
  const read = readerOf(field);
  const wrong = [];
  for (
    let day = dayNumber('0001-01-01');
    day <= dayNumber('9999-12-31');
    day += day > -27_400 && day < 49_700 ? 1 : 173
  ) {
    const iso = new Date(day * 86_400_000).toISOString().slice(0, 10);
    if (dayNumber(iso) !== day || neutralOf(field, day) !== iso || read(formatValue(field, iso)) !== day)
      wrong.push(iso);
  }
  expect(wrong).toEqual([]);
});
