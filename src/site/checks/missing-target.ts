import { posix } from "node:path";
import { withoutEnding } from "../../base/paths.js";
import type { SiteContext } from "../context.js";
import type { Draft } from "../draft.js";
import { follow, leavesRepository } from "../link-targets.js";
import { fixAt, report, reportDoubt, type Spot } from "../passage.js";
import { fixOfTypo } from "./typos.js";

export interface MissingTarget {
  /** The link's path, decoded, and the folder that it starts from. */
  path: string;
  base: string;
  isImage: boolean;
  spot: Spot;
  draft: Draft;
}

/** Reports links to files that are not there, unless code that did not run would make them. */
export class MissingTargets {
  /** The words of all examples that did not run. */
  readonly #unrunWords: Set<string>;
  readonly #pagesByName = new Map<string, string>();

  constructor(
    drafts: readonly Draft[],
    private readonly context: SiteContext,
  ) {
    this.#unrunWords = new Set(
      drafts.flatMap(({ unrun }) => unrun.flatMap((code) => code.split(/[^\p{L}\p{N}_.-]+/u))),
    );
    for (const file of [...context.files.all.keys(), ...drafts.map((draft) => draft.place)])
      this.#pagesByName.set(posix.basename(file), file);
  }

  report(missing: MissingTarget): void {
    const { path, base, isImage, spot, draft } = missing;
    const { files, generated } = this.context;
    const target = follow(base, path);
    const name = posix.basename(target);
    const what = isImage ? `the image ${path}` : path;
    if (leavesRepository(target)) {
      report(spot, {
        rule: "link",
        message: `${what} is outside the repository`,
        help: "Correct the path, or write a full URL.",
      });
      return;
    }
    const spelling = files.spellingOf(target);
    if (spelling !== undefined) {
      this.#reportCase(missing, spelling);
      return;
    }
    const inSite = files.sitePath(target);
    if (
      inSite !== undefined &&
      !this.context.project.formats.isPage(name) &&
      (draft.unrun.length > 0 || this.#unrunWords.has(name))
    )
      return;
    // In raw HTML a path starts from the page's address, which is one folder further down.
    const meant = [target, follow(withoutEnding(draft.place), path)];
    if (meant.some((each) => files.sitePath(each) !== undefined && generated.mayBe(each)))
      reportDoubt(
        spot,
        `${what} does not exist, unless ${generated.scriptName} writes it`,
        "To have it checked, write the file in a step before docmend runs.",
        "generated file",
      );
    else
      report(spot, {
        rule: "link",
        message: `${what} does not exist`,
        help: this.#help(target, base),
        ...fixOfTypo(spot, path, this.#corrected(missing)),
      });
  }

  /** The path with its one mistyped name corrected, be that a folder's or the file's. */
  #corrected({ path, base, draft }: MissingTarget): string | undefined {
    const { files, hints } = this.context;
    const parts = path.split("/");
    const upTo = (count: number): string => follow(base, parts.slice(0, count).join("/"));
    const at = parts.findIndex(
      (part, index) => !/^\.{0,2}$/.test(part) && !files.spellingOf(upTo(index + 1)),
    );
    const meant = at < 0 ? undefined : hints.onlyMatch(parts[at] ?? "", files.namesIn(upTo(at)));
    if (meant === undefined) return undefined;
    const corrected = parts.with(at, meant).join("/");
    const target = follow(base, corrected);
    return target !== draft.file && files.spellingOf(target) === target ? corrected : undefined;
  }

  #reportCase({ path, base, spot }: MissingTarget, spelling: string): void {
    const parts = spelling.split("/");
    const written = path.split("/").reverse();
    const corrected = written
      .map((part) => (part === "" || part === "." || part === ".." ? part : (parts.pop() ?? part)))
      .reverse()
      .join("/");
    const at = spot.passage.text.text.slice(spot.start, spot.end).lastIndexOf(path);
    const certain = at >= 0 && follow(base, corrected) === spelling;
    report(spot, {
      rule: "link",
      message: `${path} differs in letter case from the file ${spelling}`,
      help: `Write "${corrected}"; most servers tell the two apart.`,
      ...(certain &&
        fixAt({ ...spot, start: spot.start + at, end: spot.start + at + path.length }, corrected)),
    });
  }

  #help(target: string, base: string): string {
    const { dir, base: name } = posix.parse(target);
    const sibling = (): string | undefined => {
      const near = this.context.hints.nearest(name, this.context.files.namesIn(dir));
      return near && posix.join(dir, near);
    };
    const closest = this.#pagesByName.get(name) ?? sibling();
    if (closest === undefined) return "Correct the path, which starts from the folder of this file.";
    return `The closest is "${posix.relative(`/${base}`, `/${closest}`)}".`;
  }
}
