export const ROLES = ['exporter', 'registry', 'screening-unit', 'screening-central'] as const;
export type Role = (typeof ROLES)[number];

interface Wording {
  en: string;
  de: string;
}

export interface Requirement {
  /** Stable and unique across all roles. A scenario names it in a tag: `@STORNO-02`. */
  id: string;
  role: Role;
  level: 'MUST' | 'SHOULD';
  /** The section's number in the role's standard. */
  section: string;
  topic: Wording;
  title: Wording;
  /** What a vendor should change when it fails. */
  fix?: Wording;
  /** Why no test can see it. Such a requirement has no scenario and does not touch the verdict. */
  attestOnly?: Wording;
}

/** Gives requirements of one role their common topic. */
export function topic(role: Role, name: Wording, entries: Omit<Requirement, 'role' | 'topic'>[]): Requirement[] {
  return entries.map((entry) => ({ ...entry, role, topic: name }));
}
