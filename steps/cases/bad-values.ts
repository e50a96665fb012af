import type { BaseType, Field } from '../../formats/spec/model.js';
import { isNumeric, isTextual } from '../../formats/spec/scan.js';
import { formatValue, isFault, neutralOf, type ValueFault, valueReader } from '../../formats/spec/values.js';
import { domainOf, snapped } from './values/domain.js';

export interface BadValue {
  fault: ValueFault['fault'];
  /** In English, such as "a decimal point". */
  name: string;
  /** As it stands in an export file. */
  text: string;
}

/** The first text that has the fault is used. */
type Idea = [fault: BadValue['fault'], name: string, ...texts: string[]];

const NO_NUMBER: Idea = ['type', 'letters in a number', 'x'];
/** Only what section 2.4.3 or the type's name rules out, since the finer formats are unconfirmed. */
const MALFORMED: Partial<Record<BaseType, Idea[]>> = {
  GANZEZAHL: [NO_NUMBER],
  NUMSCHLUESSEL: [NO_NUMBER],
  ZAHL: [NO_NUMBER],
  BOOL: [['type', 'neither true nor false', 'x']],
  DATUM: [
    ['type', 'a day that does not exist', '31.02.2008'],
    ['type', 'a date in ISO form', '2008-03-07'],
    ['type', 'a date without leading zeros', '7.3.2008'],
    ['type', 'a date with a two-digit year', '07.03.08'],
  ],
  MONDATUM: [['type', 'a month that does not exist', '13.2008']],
  QUARTDATUM: [['type', 'a quarter that does not exist', '5/2008']],
  JAHRDATUM: [['type', 'letters in a year', '20xx']],
  UHRZEIT: [
    ['type', 'an hour that does not exist', '25:10'],
    ['type', 'a time with a dot', '10.15'],
  ],
};

/** Values that the office refuses in this field, each for the fault that it names. */
export function badValues(field: Field): BadValue[] {
  const read = valueReader(field);
  const ideas = [
    ...(MALFORMED[field.type] ?? []),
    ...badFractions(field),
    ...tooLong(field),
    ...strangeCodes(field),
    ...outOfRange(field),
  ];
  return ideas.flatMap(([fault, name, ...texts]) => {
    const text = texts.find((one) => {
      const result = read(one);
      return isFault(result) && result.fault === fault;
    });
    return text === undefined ? [] : [{ fault, name, text }];
  });
}

function badFractions(field: Field): Idea[] {
  const whole = Math.ceil(Math.min(Math.max(domainOf(field).least, 1), domainOf(field).most - 1));
  if (field.type === 'ZAHL') return [['type', 'a decimal point', `${whole}.5`]];
  return field.type === 'GANZEZAHL' ? [['type', 'a fraction in a whole number', `${whole},5`]] : [];
}

function tooLong({ type, length, key, max }: Field): Idea[] {
  if (length === undefined || key || max !== undefined) return [];
  return [['length', 'a value that is too long', (isTextual(type) ? 'x' : '1').repeat(length + 1)]];
}

function strangeCodes(field: Field): Idea[] {
  if (!field.key) return [];
  const strangers = isNumeric(field.type)
    ? ['7', '6', '5', '0', '77', '98', '777', '7777']
    : ['Q', '7', 'QQ', 'Q7Q', '#'];
  const padded = (domainOf(field).codes ?? []).filter((code) => typeof code === 'string' && /^0\d+$/.test(code));
  return [
    ['key', 'a code that is not in the key', ...strangers],
    ['key', 'a code that lost its leading zero', ...padded.map((code) => String(Number(code)))],
  ];
}

function outOfRange(field: Field): Idea[] {
  const { min, max, type, decimals } = field;
  const step = type === 'ZAHL' && decimals === undefined ? 1 : domainOf(field).step;
  const text = (value: number): string => formatValue(field, neutralOf(field, snapped(field, value)));
  const below: Idea[] = min === undefined ? [] : [['range', 'a value below the minimum', text(min - step)]];
  return max === undefined ? below : [...below, ['range', 'a value above the maximum', text(max + step)]];
}
