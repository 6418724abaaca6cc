#!/usr/bin/env node
import { messageOf, UserError } from '@schema-studio/schema';
import { CommanderError } from 'commander';
import { exitCodes } from './exit-codes.ts';
import { program } from './program.ts';
import { printMessage } from './terminal.ts';

// A reader such as `head` may stop early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') printMessage(`Error: cannot write to standard output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? process.exitCode : exitCodes.couldNotRun);
});
// Unlike the default signal handling, `exit` runs the handlers that remove temporary files.
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));

try {
  await program().parseAsync();
} catch (error) {
  const isCommanderError = error instanceof CommanderError;
  if (!isCommanderError)
    printMessage(error instanceof UserError ? error.message : `Schema Studio failed unexpectedly: ${messageOf(error)}`);
  if (process.env.SCHEMA_STUDIO_DEBUG) console.error(error);
  process.exitCode = isCommanderError && error.exitCode === 0 ? exitCodes.success : exitCodes.couldNotRun;
}
