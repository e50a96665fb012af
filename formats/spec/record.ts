/** DATUM `2009-03-07`, MONDATUM `2009-03`, QUARTDATUM `2009-Q1`, JAHRDATUM `"2009"`, UHRZEIT `08:05`. */
export type NeutralValue = string | number | boolean;

/** A record as the adapter protocol carries it: values are neutral, a list field is an array, an empty field is absent. */
export interface RecordData {
  form: string;
  fields: Record<string, NeutralValue | NeutralValue[]>;
  children: RecordData[];
}
