// The steps that let a project's own code run on a fresh runner.
import type { Config } from "../../model/config/schema.js";
import { runStep as run, type WorkflowStep } from "../../model/init.js";
import type { Survey } from "./survey.js";

export type Step = WorkflowStep;

function juliaSteps(survey: Survey, hasDoctests: boolean): Step[] {
  const hasProject = (folder: string) =>
    ["Project.toml", "JuliaProject.toml"].some((name) => survey.has(folder + name));
  const [isPackage, hasDocs] = [hasProject(""), hasProject("docs/")];
  if (!isPackage && !hasDocs && !hasDoctests) return [];
  const develop = isPackage && hasDocs ? 'Pkg.develop(path="."); ' : "";
  const instantiate = `julia --project=${hasDocs ? "docs" : "."} -e 'using Pkg; ${develop}Pkg.instantiate()'`;
  return [
    { uses: "julia-actions/setup-julia@v2", with: { version: "1" } },
    ...(isPackage || hasDocs ? [run(instantiate, survey.rootPath)] : []),
  ];
}

function debianSteps(needsGap: boolean, { format, latex }: Config): Step[] {
  const needsTex = format.includes("latex") && latex.platform === "native";
  const packages = [
    ...(needsGap ? ["gap-core"] : []),
    ...(needsTex ? ["texlive-luatex", "texlive-latex-extra", "fonts-dejavu"] : []),
  ];
  const install = `sudo apt-get install -y --no-install-recommends ${packages.join(" ")}`;
  return packages.length > 0 ? [{ run: "sudo apt-get update" }, { run: install }] : [];
}

export async function setupSteps(survey: Survey): Promise<Step[]> {
  const languages = await survey.doctestLanguages();
  const own = await Promise.all(
    survey.project.languages.all.map(
      (each) => each.initSteps?.(survey.contextFor(languages.has(each.name))) ?? [],
    ),
  );
  return [
    ...debianSteps(languages.has("gap") || survey.has("PackageInfo.g"), survey.project.config),
    ...own.flat(),
    ...juliaSteps(survey, languages.has("julia")),
  ];
}
