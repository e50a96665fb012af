import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratch } from '../../../cli/run-gekid.testkit.js';
import { loadSpecification } from '../load.js';
import { bundled, tablesOf } from './tables.testkit.js';

// We have no specification database, so the reader is replaced by one that gives cells as mdb-reader types them.
vi.mock('mdb-reader', () => ({
  default: class {
    tables = tablesOf(bundled('example'));
    getTableNames = () => Object.keys(this.tables);
    getTable(name) {
      const isSingle = (column) => column === 'min' || column === 'max';
      const cell = ([column, value]) => [
        column,
        value === undefined ? null : isSingle(column) ? Math.fround(value) : value,
      ];
      return {
        getColumns: () =>
          Object.keys(this.tables[name][0]).map((column) => ({
            name: column,
            type: isSingle(column) ? 'float' : 'other',
          })),
        getData: () => this.tables[name].map((row) => Object.fromEntries(Object.entries(row).map(cell))),
      };
    }
  },
}));

test('numbers of single precision, booleans and nulls give the example back', async () => {
  const path = join(scratch(), 'spez-gekid-2009-SR2.mdb');
  writeFileSync(path, '\0\x01\0\0Standard Jet DB');
  const { release, json } = await loadSpecification(path);
  expect(release).toBe('SR2');
  expect(JSON.parse(json).modules).toEqual(bundled('example').modules);
});
