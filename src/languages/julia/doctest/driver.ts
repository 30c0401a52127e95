import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { assetPath } from "../../../base/installation.js";
import type { Driver, DriverContext } from "../../../model/language.js";
import type { SessionRequest, Step } from "../../../model/protocol.js";
import { manifestName } from "../../../project/config/package-name.js";
import { isInside } from "../../../text/source-store.js";
import { tokensOf } from "../syntax/tokens.js";

function endsWithSemicolon(code: string): boolean {
  let last = "";
  for (const { kind, text } of tokensOf(code)) if (kind !== "newline") last = text;
  return last === ";";
}

/** The modes of driver.jl. A semicolon hides a value at the prompt, but not in a script. */
function modeOf({ mode, code, data }: Step): string {
  if (mode !== "example") return mode === "script" ? "run" : "display";
  if ((data as { script?: boolean } | undefined)?.script) return "script";
  return endsWithSemicolon(code) ? "quiet" : "prompt";
}

/** The package that a file belongs to: the nearest named project at or above its folder. */
function packageOf(file: string, root: string): { folder: string; name: string } {
  for (
    let folder = dirname(file);
    isInside(root, folder) && folder !== dirname(folder);
    folder = dirname(folder)
  ) {
    const name = manifestName(folder, "JuliaProject.toml") ?? manifestName(folder, "Project.toml");
    if (name) return { folder, name };
  }
  return { folder: root, name: "" };
}

/** The docs have an environment of their own once it has been instantiated. */
function projectOf({ root, env }: DriverContext): string | undefined {
  if (env.JULIA_PROJECT) return undefined;
  const docs = join(root, "docs");
  const instantiated =
    existsSync(join(docs, "Project.toml")) &&
    readdirSync(docs).some((name) => /Manifest.*\.toml$/.test(name));
  return instantiated ? docs : root;
}

/** Each field is its length in bytes on a line, then its bytes, so that the driver needs no JSON parser. */
function encode({ marker, file, root, origin, steps }: SessionRequest, { config }: DriverContext): string {
  const { folder, name } = packageOf(file, root);
  const usesPackage = name !== "" && origin === "code" && config.julia.docstring_setup === undefined;
  const preparation = name === "" ? "" : usesPackage ? `using ${name}` : `Base.require(Main, :${name})`;
  const fields = [marker, folder, preparation, ...steps.flatMap((step) => [modeOf(step), step.code])];
  return fields.map((field) => `${Buffer.byteLength(field)}\n${field}`).join("");
}

export function juliaDriver(context: DriverContext): Driver {
  const project = projectOf(context);
  return {
    commands: ["julia"],
    args: [
      ...["--startup-file=no", "--history-file=no", "--color=no"],
      ...(project ? [`--project=${project}`] : []),
      // Called after `include` has returned, so that an example's own `include` starts from the working folder.
      ...["-e", "include(pop!(ARGS)); DocmendDriver.serve()", assetPath("languages/julia/doctest/driver.jl")],
    ],
    encode: (request) => encode(request, context),
    install: "Julia 1.6 or later",
  };
}
