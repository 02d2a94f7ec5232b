#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError, UsageError } from './errors';
import { printNotes } from './output';
import { createProgram } from './program';

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (!(error instanceof UsageError || error instanceof InputError))
    throw error;
  printNotes([`error: ${error.message}`]);
  return error instanceof UsageError ? 2 : 1;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // The reader has seen enough, as with `| head`.
  if (error.code === 'EPIPE') process.exit();
  throw error;
});

createProgram()
  .parseAsync()
  .catch(error => {
    process.exitCode = exitStatusOf(error);
  });
