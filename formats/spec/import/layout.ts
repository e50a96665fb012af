// The tables of a BQS-style specification database. GEKID-2009 section 1.4.2 names only some of the columns.

interface ColumnLayout {
  /** Other names that it is found by. */
  also?: string[];
  required?: boolean;
  /** What goes unchecked without it. */
  decides?: string;
}

export interface TableLayout {
  also?: string[];
  required?: boolean;
  columns: Record<string, ColumnLayout>;
}

const required = { required: true };
const id = { required: true, also: ['id'] };
const label = { also: ['label', 'beschreibung'] };
const min = { also: ['minimum'] };
const max = { also: ['maximum'] };

export const LAYOUT = {
  Version: { columns: { idVersion: { also: ['id'] }, name: required, gueltig: {} } },
  Modul: {
    required: true,
    also: ['Module'],
    columns: { idModul: id, name: required, bezeichnung: label, fkVersion: {} },
  },
  Bogen: {
    required: true,
    also: ['Boegen'],
    columns: {
      idBogen: id,
      name: required,
      bezeichnung: label,
      fkModul: required,
      fkBogenZahl: required,
      fkEindeutigBogenFeld: { required: true, also: ['fkBogenFeldEindeutig'] },
      fkMutterBogen: { required: true, also: ['fkBogenMutter', 'fkBogen'] },
      existenzBedingung: { also: ['bedingung'], decides: 'existence conditions' },
      sortierNr: {},
    },
  },
  BogenFeld: {
    required: true,
    also: ['BogenFelder'],
    columns: {
      idBogenFeld: id,
      bezeichnung: label,
      fkBogen: required,
      fkFeld: required,
      fkMussKann: required,
      zeileAufBogen: { also: ['zeile', 'sortierNr'] },
      elemente: { decides: 'list fields' },
      min,
      max,
    },
  },
  Feld: {
    required: true,
    also: ['Felder'],
    columns: {
      idFeld: id,
      name: required,
      bezeichnung: label,
      fkBasisTyp: required,
      fkSchluessel: { decides: 'keys' },
      laenge: { decides: 'lengths' },
      nachKommaLaenge: { also: ['nachKommaStellen'], decides: 'decimal places' },
      min: { ...min, decides: 'lower bounds of this table' },
      max: { ...max, decides: 'upper bounds of this table' },
    },
  },
  BasisTyp: { required: true, also: ['BasisTypen'], columns: { idBasisTyp: id, name: required } },
  ZusatzFeld: { also: ['ZusatzFelder'], columns: { name: required } },
  Schluessel: { required: true, columns: { idSchluessel: id, name: required, extern: {} } },
  SchluesselWert: {
    required: true,
    also: ['SchluesselWerte'],
    columns: { code: { required: true, also: ['kode'] }, fkSchluessel: required, bezeichnung: label },
  },
  Regeln: {
    required: true,
    also: ['Regel'],
    columns: {
      idRegeln: { required: true, also: ['idRegel', 'id'] },
      bedingung: required,
      fkModul: {},
      meldung: { also: ['fehlertext', 'fehlermeldung'] },
      fkRegelTyp: required,
    },
  },
  BogenZahl: { columns: { idBogenZahl: id, name: {} } },
  MussKann: { columns: { idMussKann: id, name: {} } },
  RegelTyp: { columns: { idRegelTyp: id, name: {} } },
} satisfies Record<string, TableLayout>;

export type TableName = keyof typeof LAYOUT;
export const TABLE_NAMES = Object.keys(LAYOUT) as TableName[];
