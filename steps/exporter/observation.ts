import type { Breach } from '../../formats/run-record.js';

/** A violation before it is assigned to one requirement. */
export interface Observation extends Omit<Breach, 'requirement'> {
  /** The requirements that it could count against, from general to special. */
  against: string[];
  /** The scenario cannot go on after it. */
  blocks?: boolean;
}

export function quoted(text: string | undefined): string {
  return text ? `"${text}"` : 'nothing';
}
