#!/usr/bin/env node
import { findConfigFile, requireMkDocs } from './prerequisites';
import { serve } from './serve';

const args = process.argv.slice(2);
try {
  if (args.includes('--help') || args.includes('-h')) {
    serve(['--help'], '');
  } else {
    const configFile = findConfigFile(args);
    requireMkDocs();
    serve(args, configFile);
  }
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 1;
}
