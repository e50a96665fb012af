/** The Zusatzfelder that begin each row (section 2.4.3). */
export const ADDITIONAL_FIELDS = [
  'RegistrierNr',
  'Vorgangsnr',
  'VersionNr',
  'Storno',
  'Modul',
  'Bogen',
  'DokAbschlDat',
] as const;

/** Follows them where the parent form can repeat. */
export const MOTHER_FIELD = 'IdBogenFeldMutter';

const DATE = /^(?:0[1-9]|[12]\d|3[01])\.(?:0[1-9]|1[0-2])\.[1-9]\d{3}$/;

/** A day of the calendar as `TT.MM.JJJJ`. */
export function isDate(text: string): boolean {
  if (!DATE.test(text)) return false;
  if (text < '29') return true;
  const [day = 0, month = 0, year = 0] = text.split('.').map(Number);
  return new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
}
