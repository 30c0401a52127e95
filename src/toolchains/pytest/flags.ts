import { join } from "node:path";
import { FLAGS, type Flag } from "../../model/config/python-flags.js";
import { textOfManifest } from "../../project/config/package-name.js";

export const SETTINGS_FILES = [
  "pytest.toml",
  ".pytest.toml",
  "pytest.ini",
  ".pytest.ini",
  "pyproject.toml",
  "tox.ini",
  "setup.cfg",
];

/** The flags under which pytest runs the project's examples, which may rely on them. */
export function pytestFlags(root: string): Flag[] {
  const settings = SETTINGS_FILES.map((name) => textOfManifest(join(root, name)))
    .join("\n")
    .replace(/[#;].*/g, "");
  const written = /^[ \t]*doctest_optionflags[ \t]*[=:]([\sA-Z_"',[\]]*)/m.exec(settings)?.[1]?.split(/\W+/);
  if (written) return FLAGS.filter((flag) => written.includes(flag));
  // pytest's own default.
  return /--doctest-(modules|glob)/.test(settings) ? ["ELLIPSIS"] : [];
}
