import { type Command, Option } from 'commander';
import { LANGUAGES, type Language } from '../formats/language.js';
import { printable } from '../formats/printable.js';
import type { RunRecord } from '../formats/run-record.js';
import { buildReport } from '../reports/build-report.js';
import { passesGate } from '../reports/gate.js';
import { clearOutputs, DEFAULT_OUT, makeFolder, outputPath, writeOutput } from '../reports/out-folder.js';
import { RENDERINGS, render } from '../reports/render.js';
import { summaryLines, verdictLine } from '../reports/terminal.js';
import { EXIT, type ExitCode, type Output, type Terminal } from './command.js';

export interface OutputOptions {
  out: string;
  lang: Language;
}

export function addOutputOptions(command: Command): Command {
  return command
    .option('--out <dir>', 'the folder for the reports', DEFAULT_OUT)
    .addOption(new Option('--lang <language>', 'the language of the reports').choices(LANGUAGES).default('en'));
}

export function printLines(output: Output, lines: string[]): void {
  output.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

/** The first thing that a command does, so that no earlier result outlives a run that breaks off. */
export function prepareOutput({ out }: OutputOptions, { stderr }: Terminal): void {
  printLines(stderr, clearOutputs(out));
  makeFolder(out);
}

/** Turns a run into the report files and the terminal's summary, and gives the exit code. */
export async function publishRun(run: RunRecord, options: OutputOptions, { stdout }: Terminal): Promise<ExitCode> {
  const built = buildReport(run, new Map(), options.lang);
  const renderings = await render(built);
  for (const output of RENDERINGS) writeOutput(options.out, output, renderings[output]);
  const { report } = built;
  printLines(stdout, [...summaryLines(report), verdictLine(report), `Report: ${outputPath(options.out, 'html')}`]);
  return passesGate(report) ? EXIT.passed : EXIT.failed;
}
