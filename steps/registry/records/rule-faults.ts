import type { Rule, Specification } from '../../../formats/spec/model.js';
import type { RuleCase } from '../../cases/case-set.js';
import { recordOf } from './stock.js';
import type { Candidates, Fault } from './test-record.js';

export function ruleFaults(specification: Specification, cases: readonly RuleCase[]): Candidates[] {
  return cases.map((source) => {
    const label = `rule ${source.rule.id} is broken`;
    const record = recordOf(specification, source, label);
    const rule = record.module.rules.find(({ id }) => id === source.rule.id) as Rule;
    const fault: Fault =
      rule.type === 'H'
        ? { requirement: 'REG-REGEL-01', label, type: 'REGEL', codes: ['rule.hard'], rule }
        : { requirement: 'REG-REGEL-02', label, type: 'REGEL', codes: ['rule.warning'], rule };
    return {
      requirement: fault.requirement,
      label: `${source.module}: ${label}`,
      records: [{ ...record, faults: [fault] }],
    };
  });
}
