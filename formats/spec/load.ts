import { packageFile } from '../package-files.js';
import { readUserJson } from '../user-file.js';
import { compileSpecification } from './compile.js';
import type { Specification } from './model.js';

/** `source` is a JSON file or the word `example`. */
export async function loadSpecification(source: string): Promise<Specification> {
  const path = source === 'example' ? packageFile('fixtures', 'specifications', 'example.json') : source;
  return compileSpecification(readUserJson(path, 'specification'), source);
}
