import type { Report, ReportedRequirement } from './model.js';
import { RESULTS, type Result } from './verdict.js';

/** A result as readers see it: a failed SHOULD is a warning. */
export type Standing = Result | 'warning';
const STANDINGS: readonly Standing[] = RESULTS.flatMap((result) =>
  result === 'failed' ? [result, 'warning'] : [result],
);

export function standingOf({ result, level }: Pick<ReportedRequirement, 'result' | 'level'>): Standing {
  return result === 'failed' && level === 'SHOULD' ? 'warning' : result;
}

export function withStanding(report: Report, ...standings: Standing[]): ReportedRequirement[] {
  return standings.flatMap((standing) => report.requirements.filter((each) => standingOf(each) === standing));
}

/** How many requirements have each standing that occurs. */
export function tally(requirements: ReportedRequirement[]): [Standing, number][] {
  return STANDINGS.map((standing): [Standing, number] => [
    standing,
    requirements.filter((each) => standingOf(each) === standing).length,
  ]).filter(([, count]) => count > 0);
}

/** Items by a key, in the order in which the keys first occur. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups];
}

/** How many requirements cannot be verified because this one fails. */
export function blockedBy(report: Report, id: string): number {
  return report.requirements.filter(({ cause }) => cause?.kind === 'blocked' && cause.message.startsWith(`${id} `))
    .length;
}

/** Failed requirements in the order in which to fix them: MUST first, then the one that hides most others. */
export function toFix(report: Report): ReportedRequirement[] {
  const hidden = ({ id }: ReportedRequirement): number => blockedBy(report, id);
  return (['failed', 'warning'] as const).flatMap((standing) =>
    withStanding(report, standing).sort((a, b) => hidden(b) - hidden(a)),
  );
}
