import type { File, Node, Statement } from "@babel/types";
import { groupBy } from "../../../base/collections.js";
import { lastAtOrBefore, type TextEdit } from "../../../text/text.js";
import { editedSlice } from "../edits.js";
import { nameOf, type Path, spanOf, statementsOf, withoutExport } from "../syntax.js";
import { assertCalls, importsHelpers } from "./assert-calls.js";
import { CommentChecks } from "./checks.js";
import { codeExample, importsIn, inferred, type JsExample, skippedExample } from "./example.js";
import { interceptConsole, probeEdits } from "./probe-edits.js";
import { callTest, commentTest, type Test } from "./tests.js";
import { typeLevelStatements } from "./type-level.js";

export interface BlockSetting {
  /** Seconds to wait for a callback. */
  patience: number;
  /** Later blocks may need its code, even if it asserts nothing. */
  isShared: boolean;
  /** It has a name, or ends in its output, so it runs whatever its comments say. */
  isDeclared: boolean;
}

const topOf = (path: Path): Node => (path.parent ? topOf(path.parent) : path.node);

/** A block of code with stated results, as steps for the driver. */
export class ArrowBlock {
  /** Results that are prose, or that follow nothing with a result. */
  readonly #skipped: JsExample[];
  readonly #tests: Test[] = [];
  readonly #described: Set<Node | undefined>;
  readonly #statements: Statement[];
  /** Statements that are left out of the run. */
  readonly #dropped = new Set<Node>();
  readonly #isDeclared: boolean;
  readonly strict: boolean;

  constructor(
    private readonly text: string,
    private readonly program: { code: string; file: File },
    private readonly setting: BlockSetting,
  ) {
    const statements = statementsOf(program.file);
    this.#statements = statements;
    this.strict =
      statements.some(({ type }) => /^(Import|Export)/.test(type)) || /^\s*["']use strict/.test(text);
    const { checks, unjudged } = new CommentChecks(text, program, statements);
    const typeLevel = typeLevelStatements(statements);
    this.#skipped = unjudged.map(({ reason, node, start, end, ...rest }) => ({
      ...skippedExample({ start, end }, (node && typeLevel.get(node)) ?? reason),
      ...rest,
    }));
    this.#described = new Set(unjudged.map(({ node }) => node));
    const commented = checks.map((check) => commentTest(check, text, setting.patience));
    const runs = ({ subject }: Test): boolean => !typeLevel.has(topOf(subject.path));
    this.#isDeclared = setting.isDeclared || commented.some((test) => runs(test) && !test.example.inferred);

    for (const test of [...commented, ...this.#callTests(commented)]) {
      const reason = typeLevel.get(topOf(test.subject.path));
      if (reason === undefined) this.#tests.push(test);
      else
        this.#skipped.push({
          ...skippedExample(test.example.range, reason),
          inferred: test.example.inferred,
        });
    }
    for (const statement of typeLevel.keys()) this.#dropped.add(statement);
  }

  /** A call that has a result in a comment is left as it is. */
  #callTests(commented: readonly Test[]): Test[] {
    const taken = new Set(
      commented.flatMap(({ subject, doubtful }) => (doubtful ? [] : [subject.path.node])),
    );
    const calls = assertCalls(this.#statements, this.program.code);
    const free = calls.filter(({ path }) => !taken.has(path.node));
    const known = free.flatMap(({ actual, ...call }) => (actual ? [{ ...call, actual }] : []));
    // In a declared block, these run as any other code does.
    for (const { path } of this.#isDeclared ? [] : free.filter(({ actual }) => !actual)) {
      const reason = "is a kind of assertion that docmend does not know";
      this.#skipped.push({ ...skippedExample(spanOf(path.node), reason), inferred: true });
      if (!path.parent) this.#dropped.add(path.node);
    }
    if ((this.#isDeclared ? known : free).length === calls.length && calls.length > 0)
      for (const statement of this.#statements.filter(importsHelpers)) this.#dropped.add(statement);
    return known.map((call) => callTest(call, this.text, !this.#isDeclared));
  }

  /** One step for each statement, then one for each assertion that is inside a statement. */
  asStatements(): JsExample[] {
    if (this.#tests.length === 0 && !this.setting.isDeclared) {
      if (!this.setting.isShared) return this.#skipped;
      if (this.#skipped.length > 0) return inferred([...importsIn(this.text), ...this.#skipped]);
    }
    const direct = this.#tests.filter(({ subject }) => !subject.path.parent);
    const { edits, erased, probes } = this.#probes(this.#tests.filter(({ subject }) => subject.path.parent));
    const codeOf = this.#edited([
      ...edits,
      ...direct.flatMap((test) => [...interceptConsole(test.subject), ...test.edits]),
    ]);
    const inputOf = this.#edited([...erased, ...this.#tests.flatMap((test) => test.edits)]);

    const testsOf = groupBy(direct, ({ subject }) => subject.path.node);
    // Code that fails is no finding where every comment may be a remark.
    const isTrial =
      !this.#isDeclared && this.#tests.length > 0 && this.#tests.every(({ doubtful }) => doubtful);
    const hoisted: JsExample[] = [];
    const functions = new Set<string | undefined>();
    const steps = this.#statements.flatMap((statement, index): JsExample[] => {
      if (this.#dropped.has(statement)) return [];
      const [input, code] = [inputOf(index), codeOf(index)];
      const tests = testsOf.get(statement) ?? [];
      const test = tests.find(({ subject }) => !subject.isLater);
      const later = tests.filter(({ subject }) => subject.isLater).map((each) => this.#direct(each, "", ""));
      if (test) return [this.#direct(test, input, code), ...later];
      const kind = isTrial || this.#described.has(statement) ? "attempt" : "statement";
      const node = withoutExport(statement);
      const isOptional = !this.#isDeclared && this.#tests.length > 0 && node.type === "VariableDeclaration";
      const step = codeExample(input, spanOf(statement), { kind, code, isOptional, strict: this.strict });
      if (node.type !== "FunctionDeclaration" || functions.has(nameOf(node.id))) return [step, ...later];
      functions.add(nameOf(node.id));
      hoisted.push(step);
      return later;
    });
    const all = [...hoisted, ...steps, ...probes, ...this.#skipped];
    return this.#isDeclared ? all : inferred(all);
  }

  /** The code of each statement, with those of the edits that lie in it. */
  #edited(edits: readonly TextEdit[]): (index: number) => string {
    const statements = this.#statements;
    const editsOf = groupBy(edits, ({ start }) =>
      lastAtOrBefore(statements.length, (at) => statements[at]?.start ?? 0, start),
    );
    return (index) =>
      editedSlice(this.program.code, spanOf(statements[index] ?? {}), editsOf.get(index) ?? []);
  }

  /** The code as one step, and the assertions that it feeds. `shared`: comments state some of what it prints. */
  asScript(): { input: string; probes: JsExample[]; shared: boolean } {
    const { edits, probes } = this.#probes(this.#tests.filter(({ subject }) => !subject.printsLater));
    const others = this.#tests
      .filter(({ subject }) => subject.printsLater)
      .map(({ example }) =>
        skippedExample(example.range, "prints within a script, whose whole output is compared"),
      );
    const helpers = this.#statements.filter((each) => this.#dropped.has(each) && importsHelpers(each));
    const all = [...edits, ...helpers.map((each) => ({ ...spanOf(each), text: "" }))];
    return {
      input: editedSlice(this.program.code, { start: 0, end: this.text.length }, all),
      probes: [...probes, ...others, ...this.#skipped],
      shared: this.#tests.some(({ subject }) => subject.console || subject.printsLater),
    };
  }

  #probes(tests: readonly Test[]): { edits: TextEdit[]; erased: TextEdit[]; probes: JsExample[] } {
    const { patience } = this.setting;
    // Without the comments, a fix leaves the input as it was. Those of one statement may overlap.
    let done = 0;
    const erased = tests.flatMap(({ comments }): TextEdit[] => {
      if (!comments || comments.end <= done) return [];
      const start = Math.max(done, comments.start + (this.program.code[comments.start] === ";" ? 1 : 0));
      done = comments.end;
      return [{ start, end: comments.end, text: "" }];
    });
    return {
      edits: [...tests.flatMap((test, id) => [...probeEdits(test.subject, id), ...test.edits]), ...erased],
      erased,
      probes: tests.map(({ example, data: { expression, state, read, showsVariant } }, id) => ({
        ...example,
        input: "",
        data: { kind: "probe", id, patience, expression, state, read, showsVariant },
      })),
    };
  }

  #direct({ subject: { variable }, example, data }: Test, input: string, statement: string): JsExample {
    const code = variable ? `${statement}\n;${variable}` : statement;
    return {
      ...example,
      input: input || (variable ?? ""),
      data: { ...data, code, kind: "assertion", strict: this.strict || data.strict },
    };
  }
}
