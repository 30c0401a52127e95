import { join } from "node:path";
import { run, temporaryFolder } from "../support/project.js";

/** The text of a template literal, without its first line break. */
export const text = (parts, ...values) =>
  String.raw(parts, ...values)
    .slice(1)
    .replaceAll("´", "`");

// Each example that matters has a comment such as `# ok:nested` or `# stale:nested` on its first line.
const LABEL = /# ((?:ok|stale):[\w-]+)/;

export const staleIn = (files) =>
  Array.from(
    Object.values(files)
      .join("\n")
      .matchAll(/# (stale:[\w-]+)/g),
    ([, label]) => label,
  ).sort();

/** The labels of the examples that `sphinx-build -b doctest` fails. */
export async function failedUnderSphinx({ root }) {
  const args = ["-B", "-m", "sphinx", "-b", "doctest", "docs", join(temporaryFolder(), "out")];
  const { stdout, stderr } = await run("python3", args, { cwd: root });
  if (!stdout.includes("Doctest summary")) throw new Error(stdout + stderr);
  const inputs = Array.from(stdout.matchAll(/^Failed example:\n(.*)/gm), ([, input]) => input);
  return inputs.map((input) => LABEL.exec(input)?.[1] ?? input).sort();
}

/** The labels on the lines of docmend's errors. */
export const failedUnderDocmend = ({ diagnostics }, docs) =>
  diagnostics
    .filter(({ severity }) => severity === "error")
    .map(
      ({ file, line, message }) =>
        LABEL.exec(docs.read(file).split("\n")[line - 1])?.[1] ?? `${file}:${line} ${message}`,
    )
    .sort();
