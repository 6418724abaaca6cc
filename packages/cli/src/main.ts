#!/usr/bin/env node
import { messageOf, UserError } from '@schema-studio/schema';
import { CommanderError } from 'commander';
import { exitCodes } from './exit-codes.ts';
import { program } from './program.ts';
import { say } from './terminal.ts';

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') say(`Error: cannot write to standard output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : exitCodes.couldNotRun);
});
// Exiting, rather than dying, lets temporary files be removed.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));

try {
  await program().parseAsync();
} catch (error) {
  const isCommanders = error instanceof CommanderError;
  if (!isCommanders)
    say(error instanceof UserError ? error.message : `Schema Studio failed unexpectedly: ${messageOf(error)}`);
  if (process.env.SCHEMA_STUDIO_DEBUG) console.error(error);
  process.exitCode = isCommanders && error.exitCode === 0 ? exitCodes.fine : exitCodes.couldNotRun;
}
