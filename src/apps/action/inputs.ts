import { getInput } from "@actions/core";
import { DEFAULT_CONFIG_FILE } from "../../project/config/load.js";
import { suggest } from "../../text/diagnostics/nearest.js";
import { UsageError } from "../../text/diagnostics/usage-error.js";
import type { Inputs } from "./run.js";

/** The first of `values` is the default. */
function choice<Value extends string>(name: string, values: readonly [Value, ...Value[]]): Value {
  const given = getInput(name) || values[0];
  const value = values.find((each) => each === given.toLowerCase());
  if (value !== undefined) return value;
  throw new UsageError(
    `the input ${name} must be one of ${values.join(", ")}, but is "${given}"`,
    suggest(given, values, "Correct it under `with:` in the workflow."),
  );
}

function seconds(name: string, fallback: number): number {
  const given = getInput(name) || String(fallback);
  if (/^\d+(\.\d+)?$/.test(given)) return Number(given);
  throw new UsageError(
    `the input ${name} must be a number of seconds, but is "${given}"`,
    `Write it without a unit, such as \`${name}: ${fallback}\`.`,
  );
}

/** What no example, builder, comment or log may be given. */
export const secretsOf = ({ token, deployToken, deployKey }: Inputs): string[] =>
  [token, deployToken, deployKey].filter((secret) => secret !== "");

export function readInputs(): Inputs {
  const token = getInput("token");
  if (token === "") {
    throw new UsageError(
      "the input token is empty",
      "Leave it out to use the workflow's own token. A run for a fork gets no secrets, so fall back with `secrets.NAME || github.token`.",
    );
  }
  return {
    token,
    root: getInput("root") || ".",
    config: getInput("config") || DEFAULT_CONFIG_FILE,
    command: choice("command", ["auto", "check", "build", "deploy", "report"]),
    suggest: choice("suggest", ["true", "false"]) === "true",
    comment: choice("comment", ["true", "false"]) === "true",
    fix: choice("fix", ["label", "never", "always"]),
    deploy: choice("deploy", ["auto", "branch", "pages", "false"]),
    version: getInput("version"),
    deployToken: getInput("deploy-token"),
    deployKey: getInput("deploy-key"),
    pagesTimeout: seconds("pages-timeout", 600),
    preview: choice("preview", ["false", "true"]) === "true",
    shard: getInput("shard"),
    doctest: choice("doctest", ["true", "false"]) === "true",
    name: getInput("name"),
  };
}
