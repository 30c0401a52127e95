// One example may be found twice: in its own file, and in a page that includes it. It is judged once.
import { addTo, groupBy } from "../base/collections.js";
import type { Example } from "../model/example.js";
import type { Attempt } from "./attempts.js";
import type { Doctest } from "./discover.js";
import type { Session } from "./sessions.js";

interface Twin {
  session: Session;
  doctest: Doctest;
  example: Example;
}

/** `isAll`: these are all sessions, of which a shard runs its share. */
export type RunSessions = (sessions: readonly Session[], isAll: boolean) => Promise<Attempt[]>;

const isOwn = ({ doctest: { block, host } }: Twin): boolean => block.text.file.path === host.path;

/** Where the project's own tool runs it, or else in its own file. */
const rankOf = (twin: Twin): number =>
  2 * Number(twin.doctest.block.runBy !== undefined) + Number(isOwn(twin));

/** The findings of each example that several sessions hold, the one to judge it first. */
function twinsIn(sessions: readonly Session[]): Twin[][] {
  const places = new Map<string, Twin[]>();
  for (const session of sessions.filter(({ use }) => !use?.repeat)) {
    for (const doctest of session.doctests.filter(({ block }) => !block.prelude)) {
      const { text } = doctest.block;
      const stated = doctest.examples.filter(({ role }) => role !== "code");
      const starts = groupBy(stated, ({ range }) => range.start);
      for (const example of stated) {
        // The links of one chain of calls all start at its head.
        const { start, end } = text.fileRange(example.range);
        const isLink = (starts.get(example.range.start)?.length ?? 0) > 1;
        addTo(places, `${text.file.path}:${start}:${isLink ? end : ""}`, { session, doctest, example });
      }
    }
  }
  return [...places.values()]
    .filter((twins) => twins.length > 1 && twins.some((twin) => rankOf(twin) > 0))
    .map((twins) => twins.sort((a, b) => rankOf(b) - rankOf(a)));
}

const ignoring = (session: Session, examples: readonly Example[]): Session => ({
  ...session,
  ignored: new Set([...(session.ignored ?? []), ...examples]),
});

/**
 * Runs the sessions, and judges each example in one of them. What fails in a page runs again in its own file, as it
 * would if no page included it, and the run in which more of that docstring or block passes is the one that counts.
 */
export async function judgeOnce(sessions: readonly Session[], run: RunSessions): Promise<Attempt[]> {
  const twins = twinsIn(sessions);
  const spare = groupBy(
    twins.flatMap((each) => each.slice(1)),
    ({ session }) => session,
  );
  const marked = sessions.map((session) =>
    spare.has(session) ? ignoring(session, spare.get(session)?.map(({ example }) => example) ?? []) : session,
  );
  const attempts = await run(marked, true);

  const ran = new Set(attempts.flatMap(({ session, run: started }) => (started ? session.doctests : [])));
  const passing = new Set(attempts.flatMap(({ verdict }) => verdict.passing));
  const pairs = twins.flatMap(([judged, ...others]) => {
    const own = others.find(isOwn);
    const matters = judged && own && !isOwn(judged) && ran.has(judged.doctest) && !own.session.guarded;
    return matters && own.example.role === "test" ? [{ judged, own }] : [];
  });
  const doubted = [...groupBy(pairs, ({ own }) => own.session)].filter(([, shared]) =>
    shared.some(({ judged }) => !passing.has(judged.example)),
  );
  if (doubted.length === 0) return attempts;

  const onlyShared = doubted.map(([session, shared]) => {
    const kept = new Set(shared.map(({ own }) => own.example));
    return ignoring(
      session,
      session.doctests.flatMap(({ examples }) => examples.filter((each) => !kept.has(each))),
    );
  });
  const sharedBy = new Map(doubted.map(([{ doctests }, shared]) => [doctests, shared]));
  const better = (await run(onlyShared, false)).filter(({ session, verdict }) => {
    const shared = sharedBy.get(session.doctests) ?? [];
    return verdict.passed > shared.filter(({ judged }) => passing.has(judged.example)).length;
  });
  const overruled = better
    .flatMap(({ session }) => sharedBy.get(session.doctests) ?? [])
    .map(({ judged }) => judged);
  const hosts = new Set(overruled.map(({ doctest }) => doctest.host));
  const isRedone = ({ doctests: [{ host }] }: Session): boolean => hosts.has(host);
  const redone = marked.filter(isRedone).map((session) =>
    ignoring(
      session,
      overruled.map(({ example }) => example),
    ),
  );
  return [...attempts.filter(({ session }) => !isRedone(session)), ...better, ...(await run(redone, false))];
}
