import { FieldCursor, MOTHER_FIELD } from '../../formats/export-file.js';
import { sameName } from '../../formats/file-names.js';
import type { Field } from '../../formats/spec/model.js';
import { type ValueReader, valueReader } from '../../formats/spec/values.js';
import type { Listing } from '../intake.js';

/** One column of a form, and where this file has it. */
export interface Column {
  name: string;
  index: number;
  field: Field;
  required: boolean;
  read: ValueReader;
}

/** An export file with its columns found. An index of -1 stands for a column that it lacks. */
export interface Layout {
  listing: Listing;
  isRoot: boolean;
  width: number;
  names: readonly string[];
  cursor: FieldCursor;
  at: Record<'registration' | 'number' | 'version' | 'storno' | 'module' | 'form' | 'released' | 'mother', number>;
  /** In the order of `Row.values`. */
  columns: Column[];
}

export function isRoot({ formName, rootName }: Listing): boolean {
  return rootName !== undefined && sameName(formName, rootName);
}

export function layoutOf(listing: Listing, names: readonly string[]): Layout {
  const indexes = new Map(names.map((name, index) => [name.toUpperCase(), index] as const).reverse());
  const find = (name: string): number => indexes.get(name.toUpperCase()) ?? -1;
  const columnsOf = (field: Field): Column[] =>
    field.columns.map((name, element) => {
      return { name, index: find(name), field, required: field.required && element === 0, read: valueReader(field) };
    });
  return {
    listing,
    isRoot: isRoot(listing),
    width: names.length,
    names,
    cursor: new FieldCursor(names.length),
    at: {
      registration: find('RegistrierNr'),
      number: find('Vorgangsnr'),
      version: find('VersionNr'),
      storno: find('Storno'),
      module: find('Modul'),
      form: find('Bogen'),
      released: find('DokAbschlDat'),
      mother: find(MOTHER_FIELD),
    },
    columns: listing.form?.fields.flatMap(columnsOf) ?? [],
  };
}
