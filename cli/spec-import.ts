import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../formats/input-error.js';
import { printable } from '../formats/printable.js';
import { importSpecification } from '../formats/spec/import/import.js';
import { type Mapping, readMapping } from '../formats/spec/import/mapping.js';
import { readUserText } from '../formats/user-file.js';
import type { Terminal } from './command.js';
import { headingOf, uncheckedOf } from './spec-outline.js';

export interface ImportOptions {
  out?: string;
  mapping?: string;
  codes?: [key: string, file: string][];
  year?: number;
}

export async function runImport(source: string, options: ImportOptions, { stdout, stderr }: Terminal): Promise<void> {
  const { specification, notes } = await importSpecification(source, mappingOf(options));
  const { out } = options;
  if (out === undefined) stdout.write(specification.json);
  else save(out, specification.json);
  const lines = [
    ...headingOf(specification),
    ...notes,
    ...uncheckedOf(specification),
    ...(out ? [`Wrote ${out}`] : []),
  ];
  (out === undefined ? stderr : stdout).write(`${lines.map(printable).join('\n')}\n`);
}

function mappingOf({ mapping: path, codes = [], year }: ImportOptions): Mapping {
  const mapping: Mapping = path === undefined ? { format: 1 } : readMapping(path);
  const lists = new Map(Object.entries(mapping.codeLists ?? {}));
  for (const [key, file] of codes) lists.set(key, { ...lists.get(key), file });
  for (const list of lists.values()) list.year = year ?? list.year;
  return { ...mapping, codeLists: Object.fromEntries(lists) };
}

function save(path: string, json: string): void {
  if (existsSync(path) && !isReplaceable(path)) {
    throw new InputError(`${path} exists and is no specification file, so it is not replaced.`);
  }
  const draft = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, json);
    renameSync(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new InputError(`Cannot write ${path}: ${messageOf(error)}.`);
  }
}

function isReplaceable(path: string): boolean {
  try {
    const text = readUserText(path, 'file').trim();
    return text === '' || (text.startsWith('{') && text.includes('"modules"'));
  } catch {
    return false;
  }
}
