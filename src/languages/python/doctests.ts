import { assetPath } from "../../base/installation.js";
import type { DoctestSupport } from "../../model/language.js";
import type { PythonBlock } from "./blocks.js";
import { matches } from "./compare.js";
import { correct, linesFor, suspicionOf } from "./correct.js";
import { docstringBlocks } from "./docstring-blocks.js";
import { correctScript, scriptLines } from "./script.js";
import { type PythonExample, splitSession } from "./session.js";
import { survey } from "./survey.js";

export const pythonDoctests: DoctestSupport<PythonExample> = {
  findBlocks: docstringBlocks,
  split: splitSession,
  survey,
  matches,
  suspicionOf,
  wildcardAdvice: 'write "..." in its place, and end the example with # doctest: +ELLIPSIS',
  show: (example, outcome) =>
    (example.form === "script" ? scriptLines : linesFor)(example, outcome).join("\n"),

  correct: (example, outcome, comparison) =>
    example.form === "script"
      ? correctScript(example, outcome, comparison.block as PythonBlock)
      : correct(example, outcome, comparison),

  driver: ({ env, variation }) => ({
    commands: process.platform === "win32" ? ["python", "py", "python3"] : ["python3", "python"],
    args: ["-B", assetPath("languages/python/driver/main.py")],
    env: {
      // Pinned, so that the order of a set gives the same verdict in every run.
      PYTHONHASHSEED: (variation?.originalEnv ?? env).PYTHONHASHSEED ?? String(variation?.seed ?? 1),
      PYTHONSAFEPATH: "",
      PYTHONUTF8: "1",
      PYTHONIOENCODING: "utf-8",
      PYTHON_COLORS: "0",
      MPLBACKEND: "Agg",
    },
    // Sessions are forks of a warm interpreter. Windows has no fork, and macOS's frameworks do not survive one.
    reusable: process.platform === "linux",
    install: "Python 3.8 or later",
  }),
};
