import { getSystemErrorMap } from "node:util";

/** A failure that the user can mend. It is shown as a message and a remedy, never with a stack trace. */
export class UserError extends Error {
  constructor(
    message: string,
    readonly help: string,
  ) {
    super(message);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** "permission denied" for EACCES, without the call and the absolute path that Node adds. */
export function describeSystemError(error: unknown): string {
  const errno = (error as NodeJS.ErrnoException | undefined)?.errno;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || messageOf(error);
}
