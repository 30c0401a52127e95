import type { Command, Flag } from "./command.js";
import { deploy } from "./deploy-command.js";
import { init } from "./init-command.js";
import { serve } from "./serve-command.js";

export const SHARED_FLAGS: Record<string, Flag> = {
  root: { value: "DIR", help: "The project's folder (default: this one)" },
  config: { value: "FILE", help: "The configuration, relative to the root (default: docmend.yml)" },
  format: {
    value: "NAME",
    help: "The report as text, json, github or sarif (default: text); init and explain make none",
  },
  "no-doctest": { help: "Run none of the project's code" },
  "no-baseline": { help: "Also report the findings in docmend-baseline.json" },
  offline: { help: "Open no connection: fetch no inventory, and check no external link" },
  "no-cache": { help: "Neither read nor write the cache" },
  verbose: { help: "List each unchecked example, with the reason" },
  jobs: { value: "N", help: "Interpreters at once (default: one for each core)" },
  shard: { value: "I/N", help: "Run the Ith of N shares of the doctests" },
};

export const COMMANDS: Readonly<Record<string, Command>> = {
  check: {
    summary: "Run every check and doctest",
    operands: "[FILE…]",
    load: async () => (await import("./run-check.js")).runCheck,
  },
  fix: {
    summary: "Correct stale results and mistyped links in place",
    operands: "[FILE…]",
    flags: {
      diff: { help: "Change nothing, and print a patch for git apply" },
      "accept-errors": { help: "Also write a new error, or a value in place of an error" },
    },
    load: async () => (await import("./run-fix.js")).runFix,
  },
  baseline: {
    summary: "Record today's findings, so that only new ones are reported",
    load: async () => (await import("./run-baseline.js")).runBaseline,
  },
  build: {
    summary: "Check, then write the site",
    flags: { out: { value: "DIR", help: "Where to write it (default: .docmend/site)" } },
    load: async () => (await import("./run-build.js")).runBuild,
  },
  serve,
  deploy,
  init,
  explain: {
    summary: "Say what a rule means and how to satisfy it",
    operands: "[RULE]",
    load: async () => (await import("./run-explain.js")).runExplain,
  },
};
