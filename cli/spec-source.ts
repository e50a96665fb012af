/** What `--spec` and `gekid spec` take, for their help texts. */
export const SPEC_SOURCE = 'a JSON file, an .mdb, a folder of its tables as CSV, or "example" (our reconstruction)';
