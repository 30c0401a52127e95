import { assetPath } from "../../base/installation.js";
import type { Driver, DriverContext } from "../../model/language.js";

/** The interpreter finds itself and the user's packages through these, so they change only once it has started. */
const HOME_VARIABLES = ["HOME", "USERPROFILE", "APPDATA"];

function varied({ variation, env }: DriverContext): Record<string, string> {
  if (!variation) return {};
  const { originalEnv, ...shown } = variation;
  const homeIn = (from: Readonly<Record<string, string>>): Record<string, string> =>
    Object.fromEntries(Object.entries(from).filter(([name]) => HOME_VARIABLES.includes(name)));
  return { ...homeIn(originalEnv), DOCMEND_VARIATION: JSON.stringify({ ...shown, env: homeIn(env) }) };
}

export const driver = (context: DriverContext): Driver => ({
  commands: process.platform === "win32" ? ["python", "py", "python3"] : ["python3", "python"],
  args: ["-B", assetPath("languages/python/driver/main.py")],
  env: {
    // Pinned, so that the order of a set gives the same verdict in every run.
    PYTHONHASHSEED:
      (context.variation?.originalEnv ?? context.env).PYTHONHASHSEED ?? String(context.variation?.seed ?? 1),
    PYTHONSAFEPATH: "",
    PYTHONUTF8: "1",
    PYTHONIOENCODING: "utf-8",
    PYTHON_COLORS: "0",
    MPLBACKEND: "Agg",
    ...varied(context),
  },
  // Each request runs in a fork of a warm interpreter. Windows has no fork, and macOS's frameworks do not survive one.
  reusable: process.platform === "linux",
  // What one file's examples imported may be loaded already for the next.
  keepsState: true,
  startsClean: true,
  shiftsClock: true,
  knowsScopes: true,
  guards: true,
  install: "Python 3.8 or later",
});
