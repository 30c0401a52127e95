// The steps that let a project's own code run on a fresh runner.
import { posix } from "node:path";
import { generatorsOf } from "../../commands/builder/generators.js";
import type { Config } from "../../model/config/schema.js";
import type { InitContext, WorkflowStep } from "../../model/init.js";
import type { Survey } from "./survey.js";

export type Step = WorkflowStep;

function debianSteps(ofLanguages: readonly string[], { format, latex }: Config): Step[] {
  const needsTex = format.includes("latex") && latex.platform === "native";
  const packages = [
    ...ofLanguages,
    ...(needsTex ? ["texlive-luatex", "texlive-latex-extra", "fonts-dejavu"] : []),
  ];
  const install = `sudo apt-get install -y --no-install-recommends ${packages.join(" ")}`;
  return packages.length > 0 ? [{ run: "sudo apt-get update" }, { run: install }] : [];
}

/** The same questions, asked of a folder within the project. */
function within(folder: string, context: InitContext): InitContext {
  const inner = (path: string): string => (path.startsWith("/") ? path : posix.join(folder, path));
  return {
    ...context,
    rootPath: context.pathOf(folder),
    pathOf: (path) => context.pathOf(inner(path)),
    has: (path) => context.has(inner(path)),
    list: (path) => context.list(inner(path)),
    text: (path) => context.text(inner(path)),
  };
}

/** A site in a folder of its own may have packages of its own. */
async function builderSteps(survey: Survey): Promise<Step[]> {
  const { project } = survey;
  const { installedWith } =
    generatorsOf(project).find(({ output }) => output === project.config.builder?.output) ?? {};
  if (!installedWith) return [];
  const context = survey.contextFor(true);
  const { language, folder } = installedWith;
  const steps = await project.languages
    .named(language)
    ?.initSteps?.(folder === "." ? context : within(folder, context));
  const run = installedWith.unlisted?.();
  // An environment that uv made has no pip.
  const usesUv = steps?.some((step) => "uses" in step && step.uses.includes("setup-uv"));
  return [...(steps ?? []), ...(run ? [{ run: usesUv ? run.replace("python -m", "uv") : run }] : [])];
}

export async function setupSteps(survey: Survey): Promise<Step[]> {
  const languages = await survey.doctestLanguages();
  const asked = survey.project.languages.all.map((language) => ({
    language,
    context: survey.contextFor(languages.has(language.name)),
  }));
  const own = await Promise.all(asked.map(({ language, context }) => language.initSteps?.(context) ?? []));
  const packages = asked.flatMap(({ language, context }) => language.debianPackages?.(context) ?? []);
  const steps = [...debianSteps(packages, survey.project.config), ...own.flat()];
  const keyOf = (step: Step): string => ("uses" in step ? step.uses : JSON.stringify(step));
  const known = new Set(steps.map(keyOf));
  return [...steps, ...(await builderSteps(survey)).filter((step) => !known.has(keyOf(step)))];
}
