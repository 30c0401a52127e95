// What an outcome says of itself, in the terms of the core.
import type { Outcome } from "../../model/example.js";
import type { Cause } from "../../model/language.js";
import { detailsOf, type PythonExample } from "./example.js";

/** Well-known distributions that are imported under another name. */
const DISTRIBUTIONS = new Map([
  ["PIL", "pillow"],
  ["attr", "attrs"],
  ["bs4", "beautifulsoup4"],
  ["cv2", "opencv-python"],
  ["dateutil", "python-dateutil"],
  ["dotenv", "python-dotenv"],
  ["jwt", "PyJWT"],
  ["skimage", "scikit-image"],
  ["sklearn", "scikit-learn"],
  ["yaml", "PyYAML"],
]);

export function causeOf(outcome: Outcome, example: PythonExample | undefined): Cause | undefined {
  const { cause } = detailsOf(outcome);
  if (example?.isRunByTool && cause?.kind === "unchecked") return undefined;
  if (!example?.isRunByTool && cause?.kind === "unknown-name" && cause.name === "self")
    return { kind: "unchecked", reason: "shows code from inside a method" };
  if (cause?.kind !== "missing-dependency") return (cause ?? undefined) as Cause | undefined;
  if (cause.isOwn) {
    const help =
      "Install the project itself before docmend runs, with a step such as `run: python -m pip install -e .`.";
    return { kind: "missing-dependency", name: cause.name, help };
  }
  const known = cause.name === "pytest" ? "pytest" : DISTRIBUTIONS.get(cause.name);
  const step = `\`run: python -m pip install ${known ?? cause.name.replaceAll("_", "-")}\``;
  const help = known
    ? `Install it before docmend runs, with a step such as ${step}.`
    : `Install it before docmend runs, with a step such as ${step} if that is the name of the package that provides it.`;
  return { kind: "missing-dependency", name: cause.name, help };
}

export function describe(example: PythonExample, outcome: Outcome): { subject?: string; verb?: string } {
  const subject =
    example.form === "script" ? "the code" : example.input.replace(/\s*# *doctest:.*/, "").trim();
  return { subject, verb: detailsOf(outcome).showedValue ? "returned" : "printed" };
}
