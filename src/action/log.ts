import { error, info, notice, warning } from "@actions/core";
import { type AnnotationPlace, withoutCommands } from "../report/annotations.js";
import type { Log } from "./run.js";

const COMMANDS = { error, warning, notice };

export type Level = keyof typeof COMMANDS;

const KEPT_PER_LEVEL = 10;

/** The job's log. It counts annotations, since the runner keeps only the first few of each level. */
export class JobLog implements Log {
  readonly #used = { error: 0, warning: 0, notice: 0 };

  info(text: string): void {
    info(withoutCommands(text));
  }

  warning(text: string): void {
    this.annotate("warning", text);
  }

  hasRoom(level: Level): boolean {
    return this.#used[level] < KEPT_PER_LEVEL;
  }

  annotate(level: Level, text: string, properties: AnnotationPlace & { title?: string } = {}): void {
    this.#used[level]++;
    COMMANDS[level](withoutCommands(text), properties);
  }
}
