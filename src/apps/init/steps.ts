// The steps that let a project's own code run on a fresh runner.
import type { Config } from "../../model/config/schema.js";
import type { WorkflowStep } from "../../model/init.js";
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

export async function setupSteps(survey: Survey): Promise<Step[]> {
  const languages = await survey.doctestLanguages();
  const asked = survey.project.languages.all.map((language) => ({
    language,
    context: survey.contextFor(languages.has(language.name)),
  }));
  const own = await Promise.all(asked.map(({ language, context }) => language.initSteps?.(context) ?? []));
  const packages = asked.flatMap(({ language, context }) => language.debianPackages?.(context) ?? []);
  return [...debianSteps(packages, survey.project.config), ...own.flat()];
}
