// A comment or an assert call, as the step that evaluates its code and the judge of what comes of that.
import type { Range, TextEdit } from "../../../text/text.js";
import type { StepData } from "../steps.js";
import { nameOf, sourceOf, spanOf } from "../syntax.js";
import { showsVariant } from "../values/notation.js";
import { ArrowAssertion } from "./arrow-assertion.js";
import type { AssertCall } from "./assert-calls.js";
import { CallAssertion } from "./call-assertion.js";
import type { CommentCheck } from "./checks.js";
import type { JsExample } from "./example.js";
import { propertyReadBy } from "./property-reads.js";
import { type Subject, stateOf } from "./subjects.js";

export interface Test {
  subject: Subject;
  /** Its step still lacks its input and its kind. */
  example: Omit<JsExample, "input" | "data">;
  data: Omit<StepData, "kind">;
  /** Takes the stated result out of the code, so that a fix leaves the input as it was. */
  edits: TextEdit[];
  /** The comments that do the same, where the subject is within a statement. */
  comments?: Range;
  /** The comment may turn out to be a remark. */
  doubtful?: boolean;
}

/** A remark that cannot be part of the value before it. */
const ASIDE = /^;?\s*(?:[(（—–←]|\/[/*]|--? |<-|$)/;

function storedCall({ path: { node }, isLater, variable }: Subject, text: string): string | undefined {
  const { id, init } = (node.type === "VariableDeclaration" && !isLater && node.declarations.at(-1)) || {};
  const call = init?.type === "CallExpression" && nameOf(id) === variable ? sourceOf(text, init) : "";
  return call !== "" && call.length <= 60 ? call : undefined;
}

export function commentTest(
  { comment, subject, setting }: CommentCheck,
  text: string,
  patience: number,
): Test {
  const { expectation, label } = comment;
  const { whole, kind, expression, mustThrow, value, literal, doubtful } = expectation;
  const code = subject.value ? sourceOf(text, subject.value) : text.slice(subject.start, subject.end);
  // A reader takes `load(); // 7` for what the promise comes to.
  const meansSettled = !label.declared && (literal || kind === "error") && !subject.console;
  const showsState =
    !label.declared && !/\p{L}/u.test(label.marker.replace(/result/i, "")) && kind === "value";
  const start = subject.isLater ? comment.start : Math.min(subject.start, comment.start);
  return {
    subject,
    example: {
      role: "test",
      ...(!label.declared && { inferred: true }),
      expected: kind === "value" && ASIDE.test(whole.slice(value.length)) && literal ? value : whole,
      expectsError: kind === "error",
      range: { start, end: Math.max(comment.end, subject.end) },
      assertion: new ArrowAssertion({ comment, setting, code, call: storedCall(subject, text) }),
    },
    data: {
      expression,
      state: showsState ? stateOf(subject) : undefined,
      read: value === "undefined" ? undefined : propertyReadBy(subject.value ?? subject.path.node, text),
      showsVariant: showsVariant(value) || undefined,
      // Outside strict mode a forbidden assignment fails in silence.
      strict: mustThrow,
      awaits: mustThrow || ((subject.chained || meansSettled) && !value.startsWith("Promise")),
      patience: subject.printsLater && subject.value && !subject.chained ? patience : undefined,
    },
    edits: [],
    comments: {
      start: comment.start,
      end: comment.isBlock ? comment.end : (comment.tail.at(-1)?.end ?? comment.end),
    },
    doubtful,
  };
}

export function callTest(call: AssertCall & { actual: object }, text: string, inferred: boolean): Test {
  const [whole, actual, statement] = [spanOf(call.call), spanOf(call.actual), spanOf(call.path.node)];
  const assertion = new CallAssertion(call, text);
  const throws = call.form === "throws";
  const value = "expression" in call.path.node ? (call.path.node.expression as typeof call.call) : call.call;
  return {
    subject: { ...statement, path: call.path, value, printsLater: false, chained: false },
    example: {
      role: "test",
      inferred,
      expected: throws
        ? assertion.expected || "an error"
        : `${call.negated ? "not " : ""}${assertion.expected}`,
      expectsError: throws && !call.negated,
      range: statement,
      assertion,
    },
    data: throws
      ? {}
      : {
          expression: assertion.expected,
          read: assertion.expected === "undefined" ? undefined : propertyReadBy(call.actual, text),
        },
    edits: [
      { start: whole.start, end: actual.start, text: call.around[0] },
      { start: actual.end, end: whole.end, text: call.around[1] },
    ],
  };
}
