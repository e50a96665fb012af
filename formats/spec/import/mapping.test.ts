import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { scratch } from '../../../cli/run-gekid.testkit.js';
import { mappingSchema, readMapping } from './mapping.js';

const folder = scratch();

function read(mapping) {
  writeFileSync(join(folder, 'mapping.json'), JSON.stringify({ format: 1, ...mapping }));
  return readMapping(join(folder, 'mapping.json'));
}

test('the JSON Schema is current', async () => {
  const schema = `${JSON.stringify(z.toJSONSchema(mappingSchema), null, 2)}\n`;
  await expect(schema).toMatchFileSnapshot('../../../docs/schemas/specification-mapping.schema.json');
});

test('code lists lie relative to the mapping file', () => {
  expect(read({ codeLists: { ICD10: { file: 'icd.csv' } } }).codeLists.ICD10.file).toBe(join(folder, 'icd.csv'));
});

test('a name that is not ours is refused', () => {
  expect(() => read({ columns: { Feld: { länge: 'x' } } })).toThrow(
    'columns.Feld: unknown property "länge" (did you mean laenge?)',
  );
});
