// Compiles each source file into dist/. Only changed files are written, and atomically, so running programs are not disturbed.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const root = dirname(fileURLToPath(import.meta.url));
const FOLDERS = ['formats', 'mock-registry', 'features', 'steps', 'reports', 'fixtures', 'cli', 'bench'];
const NOT_COMPILED = /\.(test|testkit|d)\.ts$|^fixtures[\\/]starters|^reports[\\/]out[\\/]/;

/** @returns {string[]} paths relative to the root */
function sources() {
  const nested = FOLDERS.filter((folder) => existsSync(join(root, folder))).flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  );
  return ['index.ts', ...nested].filter((file) => file.endsWith('.ts') && !NOT_COMPILED.test(file));
}

/** @param {string} source */
function compile(source) {
  const target = join(root, 'dist', source.replace(/\.ts$/, '.js'));
  if (existsSync(target) && statSync(target).mtimeMs > statSync(join(root, source)).mtimeMs) return;
  const { outputFiles } = buildSync({ entryPoints: [join(root, source)], write: false, target: 'node20' });
  const draft = `${target}.${process.pid}`;
  mkdirSync(dirname(target), { recursive: true });
  const code = outputFiles.map((file) => file.text).join('');
  writeFileSync(draft, code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
  renameSync(draft, target);
}

/** What a removed source left behind would otherwise be packed. */
function removeOrphans() {
  for (const file of readdirSync(join(root, 'dist'), { recursive: true, encoding: 'utf8' })) {
    const source = file.replace(/\.(js|d\.ts)$/, '.ts');
    if (source !== file && !existsSync(join(root, source))) rmSync(join(root, 'dist', file), { force: true });
  }
}

for (const source of sources()) {
  try {
    compile(source);
  } catch (error) {
    // esbuild has already printed its own errors with their place.
    if (!(error instanceof Error && 'errors' in error)) throw error;
    process.exitCode = 1;
  }
}
removeOrphans();
