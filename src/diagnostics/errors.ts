import { getSystemErrorMap } from "node:util";
import type { SourceFile } from "../source/source-file.js";
import type { Diagnostic } from "./diagnostic.js";

/** A failure that the user can mend. It is shown as a message and a remedy, never with a stack trace. */
export class UserError extends Error {
  constructor(
    message: string,
    readonly help: string,
  ) {
    super(message);
  }
}

/** Bad usage or configuration: exit status 2. `diagnostics` holds the faults that have a place in a file. */
export class UsageError extends UserError {
  constructor(
    message: string,
    help: string,
    readonly diagnostics: readonly Diagnostic[] = [],
    /** The files that the diagnostics are in, so that their lines can be shown. */
    readonly files: readonly SourceFile[] = [],
  ) {
    super(message, help);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** "permission denied" for EACCES, without the call and the absolute path that Node adds. */
export function describeSystemError(error: unknown): string {
  const errno = (error as NodeJS.ErrnoException | undefined)?.errno;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || messageOf(error);
}
