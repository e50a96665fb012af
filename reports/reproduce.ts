import type { Report } from './model.js';

/** Double quotes mean the same to most shells; what one of them would expand gets POSIX single quotes. */
function quoted(argument: string): string {
  if (/^[\w.-]+$/.test(argument)) return argument;
  return /^[\p{L}\p{N} @()_.,:-]+$/u.test(argument) ? `"${argument}"` : `'${argument.replaceAll("'", "'\\''")}'`;
}

/** The options that repeat a run, or one requirement of it. */
export function repeatOptions({ plan }: Report, only = plan.tags): string {
  return `--seed ${quoted(plan.seed)}${only === undefined ? '' : ` --tags ${quoted(only)}`}`;
}

/** The adapter's own command stays out of a report that is handed on: it may hold paths and passwords. */
export function reproduceCommand(report: Report, only = report.plan.tags): string {
  const { plan, specification } = report;
  const spec = specification ? ' --spec SPECIFICATION' : '';
  if (plan.mode === 'audit') return `gekid audit FOLDER${spec}`;
  const way = plan.mode === 'manual' ? '--manual' : '--adapter "COMMAND"';
  const exports = report.product.role === 'exporter' ? ` --max-exports ${plan.maxExports}` : '';
  return `gekid certify ${way}${spec}${exports} ${repeatOptions(report, only)}`;
}
