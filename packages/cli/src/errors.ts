import { Fault } from 'backstage-plugin-techdocs-translations-common';

/** The command was used wrongly: exit status 2. */
export class UsageError extends Error {}

/** Input that cannot be used: exit status 1, unless it is reported as one problem of many. */
export class InputError extends Error {
  constructor(
    readonly fault: Fault,
    readonly line = 1,
  ) {
    super(`${fault.message} ${fault.remedy}`);
  }
}

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // fetch says only "fetch failed", and keeps the reason in its cause.
  const { cause } = error as { cause?: unknown };
  const message = (cause instanceof Error && cause.message) || error.message;
  return message.split('\n', 1)[0].replace(/[.:]$/, '');
}

/** Runs a step, and puts the name of its input before whatever is wrong with that. */
export async function reading<T>(
  name: string,
  step: () => T | Promise<T>,
): Promise<T> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, remedy } = error.fault;
    throw new InputError({ message: `${name}: ${message}`, remedy });
  }
}
