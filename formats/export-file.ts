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

/** Finds the fields of one line after another without cutting out those that nobody asks for. */
export class FieldCursor {
  /** What the caller of `moveTo` said that the line belongs to. */
  owner: object | undefined;
  private text = '';
  /** Field `i` lies between `marks[i]` and `marks[i + 1]`, both excluded. */
  private readonly marks: Int32Array;

  constructor(private readonly expected: number) {
    this.marks = new Int32Array(expected + 1).fill(-1);
  }

  /** Returns the number of fields. The other methods hold only if that is the expected number. */
  moveTo(text: string, owner?: object): number {
    const { marks, expected } = this;
    this.text = text;
    this.owner = owner;
    let count = 1;
    for (let at = 0; at < text.length; at++) {
      if (text.charCodeAt(at) !== 59) continue;
      if (count < expected) marks[count] = at;
      count++;
    }
    marks[expected] = text.length;
    return count;
  }

  /** Empty for index -1, which stands for a column that the file lacks. */
  field(index: number): string {
    return index < 0 ? '' : this.text.slice((this.marks[index] as number) + 1, this.marks[index + 1]);
  }
}
