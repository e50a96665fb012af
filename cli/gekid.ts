#!/usr/bin/env node
import { main } from './main.js';

// A reader such as `head` may close the pipe early; the exit code still has to be the command's own.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await main(process.argv.slice(2), process);
