import { error, info, notice, warning } from "@actions/core";
import { messageOf, UserError } from "../../base/errors.js";
import { statusOf } from "../github/client.js";
import { type AnnotationPlace, withoutCommands } from "../report/annotations.js";
import type { Log } from "./run.js";

const COMMANDS = { error, warning, notice };

export type Level = keyof typeof COMMANDS;

const KEPT_PER_LEVEL = 10;

/** Anything shorter is a placeholder, and hiding it would garble ordinary words. */
const SHORTEST_TOKEN = 12;

/** The job's log. It counts annotations, since the runner keeps only the first few of each level. */
export class JobLog implements Log {
  readonly #used = { error: 0, warning: 0, notice: 0 };
  #secrets: string[] = [];

  /** From now on `redact` hides the token, also in the form in which actions/checkout stores it. */
  hide(token: string): void {
    if (token.length < SHORTEST_TOKEN) return;
    this.#secrets.push(token, Buffer.from(`x-access-token:${token}`).toString("base64"));
  }

  /** An example can print a token that it finds, and the runner masks it only in logs. */
  redact(text: string): string {
    return this.#secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
  }

  info(text: string): void {
    info(withoutCommands(this.redact(text)));
  }

  warning(text: string): void {
    this.annotate("warning", text);
  }

  hasRoom(level: Level): boolean {
    return this.#used[level] < KEPT_PER_LEVEL;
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
