#!/usr/bin/env node
import { runCommand } from './command';

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const { status, out, err } = await runCommand(process.argv.slice(2), process.stdout.isTTY);
process.stdout.write(out);
process.stderr.write(err);
process.exitCode = status;
