import { placeText } from './failures.js';
import { type Markup, html as xml } from './html/markup.js';
import type { Failure, Report, ReportedRequirement } from './model.js';
import { groupBy, standingOf } from './tally.js';

interface TestCase {
  suite: string;
  name: string;
  /** Absent when it passed. */
  problem?: 'failure' | 'error' | 'skipped';
  message?: string;
  details?: string;
}

/** One test case per requirement, and one for the verdict, so that an incomplete run does not look green. */
export function junitXml(report: Report): string {
  const cases = [verdictCase(report), ...report.requirements.map(requirementCase)];
  const suites = groupBy(cases, ({ suite }) => suite).map(
    ([name, own]) => xml`<testsuite name="${name}" ${counts(own)} timestamp="${report.startedAt.slice(0, 19)}">
      ${own.map((each) => testCase(report, each))}</testsuite>\n`,
  );
  const { suite, product } = report;
  return xml`<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="${suite.name}: ${product.product} ${product.version}" ${counts(cases)}>
    ${suites}</testsuites>\n`.source;
}

function verdictCase(report: Report): TestCase {
  const { verdict, plan, cutOff, specification } = report;
  const askedFor = verdict === 'incomplete' && cutOff === undefined && (plan.tags || plan.mode === 'audit');
  const example = specification?.reconstruction && 'Tested with an example specification, which is a reconstruction.';
  return {
    suite: 'Verdict',
    name: 'The product is conformant',
    problem: verdict === 'conformant' ? undefined : askedFor ? 'skipped' : 'failure',
    message: verdict,
    details: [`Verdict: ${verdict}`, `Seed: ${plan.seed}`, example, cutOff].filter(Boolean).join('\n'),
  };
}

function requirementCase(requirement: ReportedRequirement): TestCase {
  const { id, title, topic, level, section, cause, statement, failures, fix } = requirement;
  const standing = standingOf(requirement);
  const named = { suite: topic, name: `${id} ${title}` };
  if (standing === 'passed') return named;
  const details = [`${level}, section ${section}`, ...failures.map(failureText), fix].filter(Boolean).join('\n\n');
  if (standing === 'failed') return { ...named, problem: 'failure', message: failures[0]?.actual, details };
  const reason = failures[0]?.actual ?? statement ?? cause?.message ?? 'as a person reported it';
  const problem = cause?.kind === 'adapter' ? 'error' : 'skipped';
  return { ...named, problem, message: `${standing}: ${reason}`, details };
}

export function failureText({ expected, actual, place, hint, count, scenarios }: Failure): string {
  const lines = [
    ['Expected', expected],
    ['Actual', actual],
    ['At', placeText(place)],
    ['Line', place?.excerpt?.text.replaceAll('\r', '<CR>').replaceAll('\n', '<LF>')],
    ['Hint', hint],
    ['Seen', `${count} × (first in ${scenarios[0]})`],
  ];
  return lines.flatMap(([label, text]) => (text ? [`${label}: ${text}`] : [])).join('\n');
}

function counts(cases: TestCase[]): Markup {
  const count = (wanted: TestCase['problem']): number => cases.filter(({ problem }) => problem === wanted).length;
  return xml`tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function testCase({ product }: Report, { suite, name, problem, message, details }: TestCase): Markup {
  const body = problem
    ? xml`<${problem} message="${message}">${details}</${problem}>`
    : details && xml`<system-out>${details}</system-out>`;
  return xml`<testcase classname="${product.role}.${suite}" name="${name}">${body}</testcase>\n`;
}
