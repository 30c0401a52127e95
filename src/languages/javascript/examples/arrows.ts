import type { File, Node, Statement } from "@babel/types";
import { lastAtOrBefore, type TextEdit } from "../../../text/text.js";
import { editedSlice } from "../edits.js";
import type { StepData } from "../steps.js";
import { nameOf, spanOf, statementsOf, withoutExport } from "../syntax.js";
import type { Setting } from "../values/expectation.js";
import { ArrowAssertion } from "./arrow-assertion.js";
import { type ArrowComment, isArrow, readArrowComment } from "./arrow-comments.js";
import { codeExample, type JsExample, skippedExample } from "./example.js";
import { type CommentRun, commentRuns } from "./program.js";
import { givesText, interceptConsole, probeEdits, type Subject, subjectsBefore } from "./subjects.js";

export interface BlockSetting {
  /** Seconds to wait for a callback. */
  patience: number;
  /** The block has a name, so later blocks may need its code even if it asserts nothing. */
  isShared: boolean;
}

interface Check {
  comment: ArrowComment;
  subject: Subject;
  setting: Setting;
}

/** `// throws …` on a line of its own often describes the code below it, or the function as a whole. */
function isRemark(
  { lines: [first], codeEnd }: CommentRun,
  { expectation }: ArrowComment,
  text: string,
): boolean {
  if (isArrow(first.text)) return false;
  const linesBelow = text.slice(codeEnd, first.start).split("\n").length - 1;
  const isExact =
    /^[A-Z]/.test(expectation.value) && !/^\s+[a-z]/.test(expectation.whole.slice(expectation.value.length));
  return codeEnd === 0 || linesBelow > 1 || (linesBelow === 1 && !isExact);
}

/** A block of code with assertion comments, as steps for the driver. */
export class ArrowBlock {
  /** Comments that are prose, or that follow nothing with a result. */
  readonly skipped: JsExample[] = [];
  readonly #checks: Check[] = [];
  readonly #described = new Set<Node>();
  readonly #statements: Statement[];
  readonly strict: boolean;

  constructor(
    private readonly text: string,
    private readonly program: { code: string; file: File },
    private readonly setting: BlockSetting,
  ) {
    this.#statements = statementsOf(program.file);
    this.strict =
      this.#statements.some(({ type }) => /^(Import|Export)/.test(type)) || /^\s*["']use strict/.test(text);
    const runs = commentRuns(text, program.file);
    const subjects = subjectsBefore(
      this.#statements,
      program.code,
      runs.map((run) => run.codeEnd),
    );
    for (const run of runs) {
      const subject = subjects.get(run.codeEnd);
      const asksType = subject?.value?.type === "UnaryExpression" && subject.value.operator === "typeof";
      const own = {
        prints: subject?.console !== undefined || subject?.printsLater,
        asksType,
        givesText: subject && givesText(subject),
      };
      const comment = readArrowComment(run.lines, own);
      if (isRemark(run, comment, text)) continue;
      if (subject && comment.expectation.kind !== "prose") {
        this.#checks.push({ comment, subject, setting: own });
        subjects.delete(run.codeEnd);
        continue;
      }
      this.skipped.push(skippedExample({ start: comment.start, end: comment.end }));
      if (subject?.value) this.#described.add(subject.path.node);
    }
  }

  /** One step for each statement, then one for each assertion that is inside a statement. */
  asStatements(): JsExample[] {
    if (this.#checks.length === 0 && !this.setting.isShared) return this.skipped;
    const direct = new Map(
      this.#checks
        .filter(({ subject }) => !subject.path.parent)
        .map((check) => [check.subject.path.node, check]),
    );
    const { edits, probes } = this.#probes(this.#checks.filter(({ subject }) => subject.path.parent));
    const editsOf = this.#statements.map((): TextEdit[] => []);
    const intercepts = [...direct.values()].flatMap(({ subject }) => interceptConsole(subject));
    for (const edit of [...edits, ...intercepts])
      editsOf[lastAtOrBefore(editsOf.length, (at) => this.#statements[at]?.start ?? 0, edit.start)]?.push(
        edit,
      );

    const hoisted: JsExample[] = [];
    const functions = new Set<string | undefined>();
    const steps = this.#statements.flatMap((statement, index): JsExample[] => {
      const check = direct.get(statement);

      const input = editedSlice(this.program.code, spanOf(statement), editsOf[index] ?? []);
      if (check) return [this.#direct(check, input)];
      const kind = this.#described.has(statement) ? "attempt" : "statement";
      const step = codeExample(input, spanOf(statement), { kind, strict: this.strict });
      const node = withoutExport(statement);
      if (node.type !== "FunctionDeclaration" || functions.has(nameOf(node.id))) return [step];
      functions.add(nameOf(node.id));
      hoisted.push(step);
      return [];
    });
    return [...hoisted, ...steps, ...probes, ...this.skipped];
  }

  /** The code as one step, and the assertions that it feeds. */
  asScript(): { input: string; probes: JsExample[] } {
    const probed = this.#checks.filter(({ subject }) => !subject.printsLater);
    const { edits, probes } = this.#probes(probed);
    const others = this.#checks
      .filter(({ subject }) => subject.printsLater)
      .map(({ comment }) => skippedExample(comment));
    return {
      input: editedSlice(this.program.code, { start: 0, end: this.text.length }, edits),
      probes: [...probes, ...others, ...this.skipped],
    };
  }

  #probes(checks: readonly Check[]): { edits: TextEdit[]; probes: JsExample[] } {
    const { patience } = this.setting;
    return {
      // Without the comments, a fix leaves the input as it was.
      edits: checks.flatMap(({ subject, comment }, index) => [
        ...probeEdits(subject, index),
        {
          start: comment.start + (this.program.code[comment.start] === ";" ? 1 : 0),
          end: comment.tail.at(-1)?.end ?? comment.end,
          text: "",
        },
      ]),
      probes: checks.map((check, index) => this.#test(check, "", { kind: "probe", id: index, patience })),
    };
  }

  #direct(check: Check, statement: string): JsExample {
    const { subject, comment } = check;
    const { mustThrow, value } = comment.expectation;
    return this.#test(check, subject.variable ? `${statement}\n;${subject.variable}` : statement, {
      kind: "assertion",
      // Outside strict mode a forbidden assignment fails in silence.
      strict: this.strict || mustThrow,
      awaits: mustThrow || (subject.chained && !value.startsWith("Promise")),
      patience: subject.printsLater && subject.value && !subject.chained ? this.setting.patience : undefined,
    });
  }

  #test({ comment, subject, setting }: Check, input: string, data: StepData): JsExample {
    const { whole, kind, expression } = comment.expectation;
    return {
      role: "test",
      input,
      expected: whole,
      expectsError: kind === "error",
      range: { start: subject.start, end: comment.end },
      data: { ...data, expression },
      assertion: new ArrowAssertion(comment, setting, this.text.slice(subject.start, subject.end)),
    };
  }
}
