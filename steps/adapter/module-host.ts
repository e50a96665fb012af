// The process that a module adapter runs in, so that its crash or endless loop cannot take the suite along.
import { pathToFileURL } from 'node:url';
import { serveMethods } from './serve-methods.js';

// Whatever the module prints becomes its log.
const answer = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

const loaded = (await import(pathToFileURL(process.argv[2] ?? '').href)) as { default?: unknown };
const { default: fallback } = loaded;
const adapter = typeof fallback === 'object' && fallback !== null && 'hello' in fallback ? fallback : loaded;
await serveMethods(adapter, process.stdin, answer);
process.exit(0);
