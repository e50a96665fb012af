import type { Specification } from '../../formats/spec/model.js';
import type { RecordData } from '../../formats/spec/record.js';
import { dayNumber } from '../../formats/spec/values.js';
import { Random } from '../runner/random.js';
import type { CaseSet, RecordCase } from './case-set.js';
import { coverageRecords } from './kinds/coverage.js';
import { ruleCases } from './kinds/rules.js';
import { fullRecord, minimalRecord, reducedRecord } from './kinds/sizes.js';
import { textCases } from './kinds/texts.js';
import { validCases } from './kinds/valid.js';
import { CARE } from './search/search.js';
import { Workshop } from './search/workshop.js';

/** The cases before the office has seen them. */
export function generateCases({ modules, unchecked }: Specification, seed: string, today: string): CaseSet {
  const gaps = unchecked.map(({ kind, name, reason }) => `The ${kind} ${name} is not checked: ${reason}.`);
  const workshops = modules.map(
    (module) => new Workshop(module, new Random(seed, `cases ${module.name}`), dayNumber(today)),
  );
  const valid = validCases(workshops, gaps);
  const cases: CaseSet = { valid, full: [], reduced: [], minimal: [], coverage: [], texts: {}, rules: [], gaps };
  for (const workshop of workshops) {
    const asCase = (record: RecordData): RecordCase => ({ module: workshop.module.name, record });
    workshop.withNext((search) => {
      cases.full.push(asCase(fullRecord(search)));
      const reduced = reducedRecord(search);
      if (reduced) cases.reduced.push(asCase(reduced));
    });
    cases.minimal.push(asCase(workshop.withNext(minimalRecord)));
    cases.coverage.push(...coverageRecords(workshop, gaps).map(asCase));
    cases.rules.push(...ruleCases(workshop, gaps));
    gaps.push(...expiries(workshop));
  }
  cases.texts = textCases(workshops, gaps);
  return cases;
}

function expiries({ module, stance }: Workshop): string[] {
  const expiring = [...stance.care].filter(([{ usesToday }, care]) => usesToday && care < CARE.forGood);
  return expiring.map(
    ([{ name }]) => `Module ${module.name}: because of ${name}, valid cases may not stay valid on later days.`,
  );
}
