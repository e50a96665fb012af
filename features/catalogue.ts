import { requirements as exporter } from './exporter/requirements.js';
import { requirements as registry } from './registry/requirements.js';
import type { Requirement, Role } from './requirement.js';
import { requirements as screeningCentral } from './screening-central/requirements.js';
import { requirements as screeningUnit } from './screening-unit/requirements.js';

export const CATALOGUE: readonly Requirement[] = [...exporter, ...registry, ...screeningUnit, ...screeningCentral];

interface Standard {
  name: string;
  title: string;
}

const GEKID: Standard = {
  name: 'GEKID-2009',
  title: 'Technische Dokumentation zur GEKID-Spezifikation, Version 01 (2009)',
};
const SCREENING: Standard = {
  name: 'Krebsregisterabgleich 1.0',
  title: 'Protokoll zum Krebsregisterabgleich, Version 1.0 (2010)',
};

export function standardOf(role: Role): Standard {
  return role === 'exporter' || role === 'registry' ? GEKID : SCREENING;
}

export function requirementsOf(role: Role): Requirement[] {
  return CATALOGUE.filter((requirement) => requirement.role === role);
}
