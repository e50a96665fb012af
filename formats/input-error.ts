/** Something the user gave us cannot be used. The message names the cause; commands print it and exit with 2. */
export class InputError extends Error {
  override name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
