#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runCommand } from './command';

// A run is over before the optimiser's inlining pays for itself.
setFlagsFromString('--no-turbo-inlining');

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const { status, out, err } = await runCommand(process.argv.slice(2), process.stdout.isTTY);
process.stdout.write(out);
process.stderr.write(err);
process.exitCode = status;
