import type { CodeBlock } from "../model/example.js";
import type { DoctestSupport, SurveyContext, Use } from "../model/language.js";
import type { Project } from "../project/project.js";
import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { Pool } from "./pool.js";
import type { Session } from "./sessions.js";

const blockOf = ({ doctests: [{ block }] }: Session): CodeBlock => block;

async function surveyContext(
  language: string,
  support: DoctestSupport,
  project: Project,
  pool: Pool,
  findings: Findings,
): Promise<SurveyContext> {
  const { files, languages, sources, config } = project;
  const paths = files.code.filter((path) => languages.ofFile(path)?.name === language);
  return {
    files: (await Promise.all(paths.map((path) => sources.read(path)))).flatMap((file) => file ?? []),
    report: (diagnostic) => findings.report(diagnostic),
    note: (remark) => findings.note(remark),
    async evaluate(chosen, stepFor) {
      const jobs = chosen.map((file) => ({
        language,
        support,
        file: sources.absolute(file.path),
        origin: "code" as const,
        steps: [{ ...stepFor(file), timeout: config.doctest.timeout }],
      }));
      return Promise.all(jobs.map(async (job) => (await pool.run(job)).outcomes[0]));
    },
  };
}

/** One session for each use of a block, where its language can tell them. See `DoctestSupport.survey`. */
export async function sessionsInUse(
  sessions: readonly Session[],
  project: Project,
  pool: Pool,
  findings: Findings,
): Promise<Session[]> {
  const inCode =
    project.options.doctest === false
      ? []
      : sessions.filter((session) => blockOf(session).origin === "code" && !session.heldBack);
  const uses = new Map<CodeBlock, Use[]>();
  for (const [language, support] of new Map(
    inCode.map(({ doctests: [first] }) => [first.block.language, first.support]),
  )) {
    if (!support.survey) continue;
    const blocks = inCode.map(blockOf).filter((block) => block.language === language);
    const found = await support.survey(
      blocks,
      await surveyContext(language, support, project, pool, findings),
    );
    for (const [block, own] of found) uses.set(block, own);
  }
  return sessions.flatMap((session) => {
    const block = blockOf(session);
    const own = uses.get(block)?.map((use, at) => ({ ...session, use: { ...use, repeat: at > 0 } }));
    return own ?? (block.tentative ? [] : [session]);
  });
}
