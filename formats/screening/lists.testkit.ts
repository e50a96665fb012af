import { memorySource } from './list.js';

export const number = (serial, unit = 'S010000') => unit + String(serial).padStart(11, '0');
export const source = (content, name = 'list.xml') => memorySource({ name, bytes: Buffer.from(content) });
const elements = (items) =>
  Object.entries(items)
    .map(([name, value]) => (value === undefined ? '' : `<${name}>${value}</${name}>`))
    .join('');

export const examination = (SCR_DATUM = '2008-04-12', SCR_ERGEBNIS = 'kein Brustkrebs') =>
  elements({ UNTERSUCHUNG: elements({ SCR_DATUM, SCR_ERGEBNIS }) });

export function participant(serial, items = {}, rest = examination()) {
  const usual = { KOMMNR: number(serial), GEBMONAT: '12', GEBJAHR: '1945', PLZ: '02826', ORT: 'Görlitz' };
  return elements({ TEILNEHMERIN: elements({ ...usual, ...items }) + rest });
}

export const linkage = (serial, items = {}) =>
  elements({ TEILNEHMERIN: elements({ KOMMNR: number(serial), KN1: `first-${serial}`, KN22: 'last', ...items }) });

/** The header is line 1, and each woman has a line of her own. */
function list(kind, women, header) {
  const items = { SET_ID: '2010', VERSION_NBR: '1', GEN_DATUM: '2010-09-01', ...header };
  return `<${kind}>${elements({ HEADER: elements(items) })}<BODY>\n${women.join('\n')}\n</BODY></${kind}>`;
}

export const melder = (items = {}) => elements({ ZS: 'ZS Sachsen', NAME: 'Einladung', TELEFON: '0351 0', ...items });
export const msd07 = (women, header = {}) => list('MSD07', women, header);
export const msd06 = (women, header = {}) => list('MSD06', women, { MELDER: melder(), ...header });
