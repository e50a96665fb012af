import type { Place } from '../../formats/run-record.js';
import type { Entry } from '../../formats/screening/list.js';
import type { Fault } from './audit.js';
import { spellingsOf } from './birth-date-spellings.js';
import { type Delivery, shown } from './delivery.js';
import { TELLING_BIRTH_DAYS } from './people.js';
import type { Person } from './protocol.js';

const TELLING_DIGITS = 10;
const DAYS_THAT_ARE_NO_CHANCE = 3;
const HINT = 'The whole file goes to the registry, with its comments and attributes.';

function dayOf({ birthDate }: Person): number | undefined {
  return TELLING_BIRTH_DAYS.find((day) => day === Number(birthDate.slice(8)));
}

/** Either end of it, also in groups of digits, or the whole in Base64. */
function spellingsOfId(id: string): RegExp {
  const ends = [id, id.slice(0, TELLING_DIGITS), id.slice(-TELLING_DIGITS)].map((end) => [...end].join('[-./ ]?'));
  return new RegExp([...ends, btoa(id).replaceAll('+', '\\+')].join('|'));
}

function secretsOf(person: Person): [requirement: string, what: string, pattern: RegExp][] {
  const { screeningId, surname, firstName, birthName, street, birthDate } = person;
  const words = [surname, firstName, birthName, street.split(' ')[0]];
  const secrets: ReturnType<typeof secretsOf> = [
    ['PRIV-01', 'Screening-ID', spellingsOfId(screeningId)],
    ['PRIV-02', 'name or street', new RegExp(words.join('|'), 'i')],
  ];
  return dayOf(person) ? [...secrets, ['PRIV-03', 'day of birth', spellingsOf(birthDate)]] : secrets;
}

/** The text as a parser would join it: character references resolved, CDATA marks gone. */
function resolved(text: string): string {
  return text
    .replace(/<!\[CDATA\[|\]\]>/g, '')
    .replace(/&#(x[\da-f]{1,4}|\d{1,4});/gi, (_, code: string) => String.fromCharCode(Number(`0${code}`)));
}

/** Searches the whole file, not only its items. `listed` says whose each entry is. */
export function privacyFaults(delivery: Delivery, people: readonly Person[], listed: Map<Entry, Person>): Fault[] {
  const plain = resolved(delivery.text);
  const find = (pattern: RegExp): { text: string; place: Place } | undefined => {
    const literal = pattern.exec(delivery.text);
    if (literal) return { text: literal[0], place: delivery.placeAt(literal.index, literal[0].length) };
    const hidden = pattern.exec(plain);
    if (!hidden) return undefined;
    return { text: hidden[0], place: delivery.placeOfLine(plain.slice(0, hidden.index).split('\n').length) };
  };
  const faults = people.flatMap(secretsOf).flatMap(([requirement, what, pattern]): Fault[] => {
    const found = find(pattern);
    if (!found) return [];
    const actual = `The file holds a woman's ${what}: ${shown(found.text)}.`;
    return [{ requirement, expected: `No ${what} anywhere in the file.`, actual, place: found.place, hint: HINT }];
  });
  return [...faults, ...dayAlone(delivery, listed)];
}

/** The day as an item of its own is only a small number. It shows in that every woman's entry holds her own. */
function dayAlone(delivery: Delivery, listed: Map<Entry, Person>): Fault[] {
  const sightings = delivery.women.flatMap((entry, index) => {
    const person = listed.get(entry);
    const day = person && dayOf(person);
    if (!day) return [];
    const next = delivery.women[index + 1];
    const start = delivery.startOf(entry);
    const text = delivery.text.slice(start, next && delivery.startOf(next));
    const at = text.search(new RegExp(`(?<![\\w.:/-])${day}(?![\\w:/-]|\\.\\d+\\.\\d)`));
    return [{ day, offset: at < 0 ? undefined : start + at }];
  });
  const [first] = sightings;
  const telling = new Set(sightings.map(({ day }) => day)).size >= DAYS_THAT_ARE_NO_CHANCE;
  if (!telling || first?.offset === undefined || sightings.some(({ offset }) => offset === undefined)) return [];
  return [
    {
      requirement: 'PRIV-03',
      expected: 'No day of birth anywhere in the file.',
      actual: `Each woman's entry holds the day of the month on which she was born, as here: "${first.day}".`,
      place: delivery.placeAt(first.offset, 2),
      hint: HINT,
    },
  ];
}
