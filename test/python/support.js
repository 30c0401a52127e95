import { spawnSync } from "node:child_process";
import { lines } from "../support/project.js";

/** `test("…", needsPackages("pytest"), …)` reports the test as skipped, by name, where `python3` lacks a package. */
export function needsPackages(...names) {
  const code = "import importlib.util as u, sys; print(*[n for n in sys.argv[1:] if not u.find_spec(n)])";
  const missing =
    spawnSync("python3", ["-c", code, ...names], { encoding: "utf8" }).stdout?.trim() ?? "python3";
  return missing ? { skip: `${missing} is not installed` } : {};
}

/** A function whose docstring has these lines. The first of them is two lines below `def`. */
export const documented = (name, ...body) =>
  lines(`def ${name}():`, '    """', ...body.map((line) => line && `    ${line}`), '    """');

export const findings = ({ diagnostics }) =>
  diagnostics.map(({ severity, file, line }) => `${severity} ${file}:${line}`);

export const reasons = ({ unchecked }) =>
  unchecked.map(({ file, line, reason }) => `${file}:${line} ${reason}`);

/** The tests that the project's own pytest fails. */
export function failedUnderPytest({ root }, ...args) {
  const options = ["-B", "-m", "pytest", "-q", "-rfE", "--tb=no", "-p", "no:cacheprovider", ...args];
  const { stdout, status } = spawnSync("python3", options, { cwd: root, encoding: "utf8" });
  if (status > 1) throw new Error(stdout);
  return Array.from(stdout.matchAll(/^(?:FAILED|ERROR) (\S+)/gm), ([, name]) => name);
}
