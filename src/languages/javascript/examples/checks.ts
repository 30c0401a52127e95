// Pairs each comment that states a result with the code that it is about.
import type { File, Node, Statement } from "@babel/types";
import type { Line, Range } from "../../../text/text.js";
import { boundNames, walkCode } from "../syntax.js";
import type { Setting } from "../values/expectation.js";
import { type ArrowComment, readArrowComment } from "./arrow-comments.js";
import { DESCRIBED } from "./doubts.js";
import { isArrow, isAssertion, type Label, labelOf } from "./labels.js";
import { leadingComments } from "./leading-comments.js";
import { type CommentRun, commentRuns } from "./program.js";
import {
  declaresLiteral,
  givesText,
  hasResult,
  type Subject,
  subjectsBefore,
  takesCallback,
} from "./subjects.js";

export interface CommentCheck {
  comment: ArrowComment;
  subject: Subject;
  setting: Setting;
}

/** A stated result that cannot be judged. */
export interface Unjudged extends Range {
  reason: string;
  inferred: boolean;
  /** The statement that it describes. */
  node?: Node;
}

type Lines = [Line, ...Line[]];

/** `// throws …` on a line of its own often describes the code below it, or the function as a whole. */
function isRemark(first: Line, codeEnd: number, { expectation }: ArrowComment, text: string): boolean {
  if (isArrow(first.text)) return false;
  const linesBelow = text.slice(codeEnd, first.start).split("\n").length - 1;
  const isExact =
    /^[A-Z]/.test(expectation.value) && !/^\s+[a-z]/.test(expectation.whole.slice(expectation.value.length));
  return codeEnd === 0 || linesBelow > 1 || (linesBelow === 1 && !isExact);
}

function settingOf(subject: Subject | undefined, { kind }: Label): Setting {
  const prints = subject?.console !== undefined || subject?.printsLater;
  return {
    prints: kind === "variable" ? false : prints || kind === "printed",
    asksType: subject?.value?.type === "UnaryExpression" && subject.value.operator === "typeof",
    givesText: subject && givesText(subject),
    variable: subject?.variable,
    logs: subject?.console !== undefined,
    isPartial: subject && !/Statement$|Declaration$/.test(subject.path.node.type),
    mayActLater:
      subject && !subject.console && (kind === "printed" || (kind === "none" && takesCallback(subject))),
  };
}

export class CommentChecks {
  readonly checks: CommentCheck[] = [];
  readonly unjudged: Unjudged[] = [];
  readonly #variables = new Set<string>();
  readonly #subjects: Map<number, Subject>;
  readonly #taken = new Set<Subject>();

  constructor(
    private readonly text: string,
    { code, file }: { code: string; file: File },
    statements: readonly Statement[],
  ) {
    walkCode(statements, (node) => {
      if (node.type === "VariableDeclaration") for (const name of boundNames(node)) this.#variables.add(name);
    });
    const runs = commentRuns(text, file);
    const leading = leadingComments(runs, statements, text);
    const placeOf = (run: CommentRun): number => (leading.has(run) ? (leading.get(run) ?? -1) : run.codeEnd);
    const states = runs.filter(({ lines }) => lines.some((line) => isAssertion(line.text)));
    const stated = new Set(states);
    // A result that follows its statement wins over one above it.
    const others = runs
      .filter((run) => !stated.has(run))
      .sort((a, b) => Number(leading.has(a)) - Number(leading.has(b)));
    this.#subjects = subjectsBefore(statements, code, [
      ...states.map((run) => run.codeEnd),
      ...others.map(placeOf),
    ]);
    for (const run of states) this.#readDeclared(run);
    for (const run of others) this.#readInferred(run, this.#subjects.get(placeOf(run)), leading.has(run));
    this.checks.sort((a, b) => a.comment.start - b.comment.start);
    // A joint output starts below the last call that has a result of its own.
    const judged = new Set(Array.from(this.#taken, ({ console }) => console));
    for (const subject of this.#taken) {
      const above = subject.consolesAbove ?? [];
      subject.consolesAbove = above.slice(above.findLastIndex((each) => judged.has(each)) + 1);
    }
  }

  #readDeclared({ lines: all, codeEnd }: CommentRun): void {
    const lines = all.slice(all.findIndex((line) => isAssertion(line.text))) as Lines;
    const found = this.#subjects.get(codeEnd);
    const subject = found && hasResult(found) && !this.#taken.has(found) ? found : undefined;
    const label = labelOf(lines[0].text);
    const setting = settingOf(subject, label);
    const comment = readArrowComment(lines, setting, label);
    if (!comment)
      this.unjudged.push({
        start: lines[0].start,
        end: lines[0].end,
        reason: DESCRIBED,
        inferred: false,
        node: found?.path.node,
      });
    if (!comment || isRemark(lines[0], codeEnd, comment, this.text)) return;
    this.#add(comment, subject, setting, found);
  }

  #readInferred(run: CommentRun, found: Subject | undefined, leads: boolean): void {
    if (!found) return;
    for (let at = 0; at < run.lines.length; at++) {
      const first = run.lines[at] as Line;
      const prints = found.console !== undefined || found.printsLater;
      const label = labelOf(first.text, (name) => this.#variables.has(name) && !prints);
      const subject = this.#subjectFor(label, found, { run, at, leads });
      if (!subject) continue;
      const othersPrint = run.gapAbove > 1 && /\bconsole\./.test(this.text.slice(0, subject.start));
      const showsLines = run.gapAbove > 0 && !run.isAboveCode && this.#printsLines(subject);
      const setting = { ...settingOf(subject, label), othersPrint, showsLines };
      const comment = readArrowComment(run.lines.slice(at) as Lines, setting, label);
      if (!comment || !this.#isPlausible(comment, run, leads)) continue;
      this.#add(comment, subject, setting);
      while ((run.lines[at + 1]?.start ?? comment.end) < comment.end) at++;
    }
  }

  #printsLines({ printsLater, console, consolesAbove = [] }: Subject): boolean {
    const above = console && consolesAbove.at(-1);
    return printsLater || (above !== undefined && above !== this.checks.at(-1)?.subject.console);
  }

  #subjectFor(
    { kind, variable, marker }: Label,
    found: Subject,
    { run, at, leads }: { run: CommentRun; at: number; leads: boolean },
  ): Subject | undefined {
    const { gapAbove, isAboveCode } = run;
    const isFree = hasResult(found) && !this.#taken.has(found);
    if (variable !== undefined && (variable !== found.variable || !isFree)) {
      const path = found.outerPath ?? found.path;
      const { node, parent } = path;
      const isStatement =
        /Statement$|Declaration$/.test(node.type) && (!parent || parent.node.type === "BlockStatement");
      // On a line of its own, `// size = 2` is code that is switched off.
      const isCode = / = $/.test(marker) && gapAbove > 0 && isAboveCode;
      if (!isStatement || leads || isCode) return undefined;
      return {
        start: found.start,
        end: found.end,
        path,
        variable,
        printsLater: false,
        chained: false,
        isLater: true,
      };
    }
    if (!isFree || (at > 0 && isAboveCode && !leads && kind !== "variable")) return undefined;
    if (kind !== "none") return leads && !/\p{L}/u.test(marker) ? undefined : found;
    return at > 0 || leads || declaresLiteral(found.path.node) ? undefined : found;
  }

  #isPlausible(
    { expectation, label }: ArrowComment,
    { gapAbove, isAboveCode }: CommentRun,
    leads: boolean,
  ): boolean {
    const { kind, doubtful, whole, value } = expectation;
    if (leads) return kind === "value" && !doubtful;
    if (label.kind === "throws") return gapAbove === 0 || !isAboveCode;
    if (label.kind !== "none") return true;
    if (gapAbove === 0) return true;
    const isCode = /^(new )?[A-Z][\w$.]*\(/.test(value) && whole.endsWith(";");
    return !isCode && !(doubtful && (isAboveCode || gapAbove > 1) && !/\d|[[{]/.test(whole));
  }

  #add(comment: ArrowComment, subject: Subject | undefined, setting: Setting, found = subject): void {
    if (subject) this.#taken.add(subject);
    if (subject && comment.expectation.kind !== "prose") {
      this.checks.push({ comment, subject, setting });
      return;
    }
    this.unjudged.push({
      start: comment.start,
      end: comment.end,
      reason: subject ? DESCRIBED : "follows no code that has a result",
      inferred: !comment.label.declared,
      node: subject?.value || found?.path.node.type.startsWith("TS") ? found?.path.node : undefined,
    });
  }
}
