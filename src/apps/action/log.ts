import { endGroup, error, info, notice, startGroup, warning } from "@actions/core";
import { childEnvironment, type Environment } from "../../base/environment.js";
import { messageOf, UserError } from "../../base/errors.js";
import { Secrets } from "../../text/secrets.js";
import { statusOf } from "../github/client.js";
import { type AnnotationPlace, withoutCommands } from "../report/annotations.js";
import type { Log } from "./run.js";

const COMMANDS = { error, warning, notice };

export type Level = keyof typeof COMMANDS;

const KEPT_PER_LEVEL = 10;

/** Anything shorter is a placeholder, and hiding it would garble ordinary words. */
const SHORTEST_TOKEN = 12;

/** What the runner hands to the step, and withholds from examples. */
const RUNNER_SECRETS = /^(ACTIONS_\w+|GITHUB|GH|DOCMEND)(_ENTERPRISE)?_TOKEN$/;

/** The job's log. It counts annotations, since the runner keeps only the first few of each level. */
export class JobLog implements Log {
  readonly #used = { error: 0, warning: 0, notice: 0 };
  #tokens: string[] = [];
  #environment = new Secrets({});

  /** From now on `redact` hides these tokens, and whatever in the environment looks like a secret. */
  hide(tokens: readonly string[], env: Environment): void {
    const runners = Object.entries(env).flatMap(([name, value = ""]) =>
      RUNNER_SECRETS.test(name) ? value : [],
    );
    this.#tokens = [...tokens, ...runners]
      // A key is printed line by line, and actions/checkout stores a token in base 64.
      .flatMap((token) => token.split(/\r?\n/))
      .filter((token) => token.length >= SHORTEST_TOKEN)
      .flatMap((token) => [token, Buffer.from(`x-access-token:${token}`).toString("base64")]);
    this.#environment = new Secrets(childEnvironment(env, tokens));
  }

  /** An example can print a secret that it finds, and the runner masks only some, and only in logs. */
  redact(text: string): string {
    return this.#environment.conceal(
      this.#tokens.reduce((rest, token) => rest.replaceAll(token, "***"), text),
    );
  }

  info(text: string): void {
    info(withoutCommands(this.redact(text)));
  }

  /** `title` is our own text. */
  folded(title: string, text: string): void {
    startGroup(title);
    this.info(text);
    endGroup();
  }

  warning(text: string): void {
    this.annotate("warning", text);
  }

  hasRoom(level: Level, spare = 0): boolean {
    return this.#used[level] + spare < KEPT_PER_LEVEL;
  }

  annotate(level: Level, text: string, properties: AnnotationPlace & { title?: string } = {}): void {
    this.#used[level]++;
    COMMANDS[level](withoutCommands(this.redact(text)), properties);
  }
}

/** A failure's cause and its remedy, without a stack trace. */
export function explain(error: unknown): string {
  if (error instanceof UserError) return `${error.message}\nhelp: ${error.help}`;
  const status = statusOf(error);
  if (status !== undefined) return `a request to GitHub failed with status ${status}: ${messageOf(error)}`;
  return `${messageOf(error)}\nhelp: This is a fault in docmend or a plugin. Run docmend locally with DOCMEND_TRACE=1, and report what it prints.`;
}
