import { messageOf, UserError } from "../../base/errors.js";
import { statusOf } from "../github/client.js";
import { explain } from "./log.js";
import type { Log } from "./run.js";

export type Permission = "checks" | "pull-requests";

/** Dealings with GitHub whose failure must neither hide a finding nor change the verdict. */
export class Attempts {
  /** What the token turned out to lack. */
  readonly refused = new Set<Permission>();
  /** Every other failure, for the job summary. */
  readonly troubles: string[] = [];
  #isLimited = false;

  constructor(private readonly log: Log) {}

  /**
   * Resolves to undefined if `work` fails. `purpose` completes "Could not …". Work that `needs` a permission is a
   * request to the API, and is not begun once that permission was refused or the rate limit has been reached.
   */
  async try<Result>(
    purpose: string,
    work: () => Promise<Result>,
    needs?: Permission,
  ): Promise<Result | undefined> {
    if (needs && (this.#isLimited || this.refused.has(needs))) return undefined;
    try {
      return await work();
    } catch (error) {
      const status = statusOf(error);
      const isLimit = status === 429 || (status === 403 && /rate limit/i.test(messageOf(error)));
      this.#isLimited ||= isLimit;
      if (needs && !isLimit && (status === 403 || status === 404)) this.refused.add(needs);
      else
        this.warn(
          `Could not ${purpose}: ${error instanceof UserError || status ? explain(error) : messageOf(error)}`,
        );
      return undefined;
    }
  }

  warn(text: string): void {
    this.troubles.push(text);
    this.log.warning(text);
  }
}
