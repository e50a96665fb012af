import { describe, expect, it } from 'vitest';
import { brokenRules, bundled, rowsNamed, TODAY } from './cases.testkit.js';
import { findRecord } from './find-record.js';

const specification = await bundled('second');
const [module] = specification.modules;
const form = (name) => module.forms.find((one) => one.name === name);
const field = (name) => module.forms.flatMap(({ fields }) => fields).find((one) => one.name === name);
const find = (...demands) => findRecord(module, 'find', TODAY, demands);

describe('finding a record', () => {
  it('fills a deep field, with the rows above it and the fields that it calls for', () => {
    const record = find({ filled: field('VON') }, { empty: field('KURZ_NOTIZ') });
    expect(Object.keys(rowsNamed(record, 'GABE')[0].fields)).toEqual(expect.arrayContaining(['VON', 'BIS']));
    expect(record.fields.KURZ_NOTIZ).toBeUndefined();
    expect(brokenRules(specification, { module: module.name, record })).toEqual([]);
  });

  it('puts so many rows under one mother, or none', () => {
    const children = (record) => rowsNamed(record, 'LINIE').map((row) => row.children.length);
    expect(children(find({ present: form('ZYKLUS'), rows: 3 }))).toEqual([3]);
    expect(children(find({ absent: form('ZYKLUS') }))).toEqual([0]);
  });

  it.each([true, false])('makes a chained condition %s', (is) => {
    const record = find({ conditionOf: form('STUDIEN_ARM'), is });
    const [{ fields, children }] = rowsNamed(record, 'STUDIE');
    expect(record.fields.IN_STUDIE).toBe(true);
    expect([fields.RANDOMISIERT && fields.PROTOKOLL !== '10', children.length]).toEqual([is, Number(is)]);
  });

  it('gives nothing for what cannot be', () => {
    expect(find({ absent: form('LINIE') })).toBeUndefined();
    expect(find({ empty: field('AUFNAHME') })).toBeUndefined();
    expect(find({ present: form('STUDIEN_ARM') }, { absent: form('STUDIE') })).toBeUndefined();
  });

  it('does not depend on earlier calls', () => {
    const first = find({ filled: field('BIS') });
    find({ filled: field('VON') });
    expect(find({ filled: field('BIS') })).toEqual(first);
  });
});
