import type { ImportDeclaration, Node, VariableDeclaration } from "@babel/types";
import { groupBy } from "../../base/collections.js";
import type { SessionRequest, Step } from "../../model/protocol.js";
import { applyEdits, type TextEdit } from "../../text/text.js";
import { insert } from "./edits.js";
import { freeNames, freeNamesOfExpression } from "./free-names.js";
import { bindingsOf } from "./readme-imports.js";
import { type Binding, type CompiledRequest, type CompiledStep, RUNTIME, type StepData } from "./steps.js";
import {
  boundNames,
  isFunction,
  nameOf,
  type Path,
  parseCode,
  spanOf,
  statementsOf,
  walkCode,
  withoutExport,
} from "./syntax.js";

const NAMED = /^((Function|Class|TSEnum|TSModule)Declaration)$/;
const TYPESCRIPT_KEYS = ["accessibility", "abstract", "declare", "definite", "override", "readonly"];

function isAtTop({ parent }: Path): boolean {
  for (let at = parent; at; at = at.parent) if (isFunction(at.node)) return false;
  return true;
}

const isBeyondJavaScript = (node: Node): boolean =>
  /^(TS|Decorator|ClassAccessor)/.test(node.type) ||
  TYPESCRIPT_KEYS.some((key) => Reflect.get(node, key)) ||
  ("optional" in node && node.optional === true && !node.type.startsWith("Optional")) ||
  ("kind" in node && String(node.kind).endsWith("using"));

/** How the steps of a session use names. See `CompiledRequest`. */
type Usage = Record<"types" | "qualified" | "fromSetup" | "mentioned", Set<string>> & { imports: Binding[] };

/** Turns one step into a function whose declarations outlive it, as those typed at a prompt do. */
class StepCompiler {
  readonly #edits: TextEdit[] = [];
  readonly #names: string[] = [];
  #isAsync = false;
  #transpile: CompiledStep["transpile"];

  constructor(
    private readonly step: Step,
    private readonly usage: Usage,
  ) {}

  compile(): CompiledStep {
    const { mode, scope, guarded } = this.step;
    const given = this.step.data as StepData | undefined;
    const written = given?.code ?? this.step.code;
    const data = given && { ...given, code: undefined };
    if (written === "" && (data?.kind === "settle" || data?.kind === "probe"))
      return {
        mode,
        scope,
        guarded,
        data,
        code: "",
        names: [],
        free: [...freeNamesOfExpression(data.expression)],
      };
    // At a prompt, braces are an object where they can be.
    const asObject = /^\s*\{/.test(written) && data?.kind !== "statement" && `(${written}\n)`;
    const code = asObject && parseCode(asObject).file ? asObject : written;
    const { file, problem } = parseCode(code);
    if (!file)
      return { mode, scope, guarded, data, code: "", names: [], free: [], syntaxError: problem.message };

    const statements = statementsOf(file);
    for (const statement of statements) this.#topLevel(statement, statement === statements.at(-1));
    this.usage.imports.push(...statements.flatMap(bindingsOf));
    walkCode(statements, (node, path) => this.#anywhere(node, path));
    if (file.program.interpreter) this.#replace(file.program.interpreter, "");
    if (mode === "script") for (const name of this.#names) this.usage.fromSetup.add(name);
    const strict = data?.strict || /^\s*["']use strict/.test(code) ? '"use strict";' : "";
    const body = applyEdits(code, this.#edits);
    return {
      mode,
      scope,
      guarded,
      data,
      code: `(${this.#isAsync ? "async " : ""}() => {${strict}${body}\n})`,
      names: this.#names,
      free: [...freeNamesOfExpression(data?.expression), ...freeNames(statements)],
      transpile: this.#transpile,
    };
  }

  #replace(node: Node, text: string): void {
    this.#edits.push({ ...spanOf(node), text });
  }

  /** Copies what a statement declared into the session's scope. */
  #keep(statement: Node, names: readonly string[], method: "set" | "fix"): void {
    this.#names.push(...names);
    const calls = names.map((name) => `;${RUNTIME}.${method}("${name}", ${name});`);
    this.#edits.push(insert(spanOf(statement).end, calls.join("")));
  }

  #topLevel(statement: Node, isLast: boolean): void {
    const node = withoutExport(statement);
    const name = NAMED.test(node.type) && "id" in node ? nameOf(node.id) : undefined;
    const { start, end } = spanOf(node);
    if (node !== statement) {
      const anonymous = statement.type === "ExportDefaultDeclaration" && name === undefined;
      this.#edits.push({ start: spanOf(statement).start, end: start, text: anonymous ? ";void " : ";" });
    }
    if ("declare" in node && node.declare) return;
    if (node.type === "ImportDeclaration") this.#import(node);
    else if (node.type.startsWith("Export")) this.#replace(node, ";");
    else if (node.type === "TSImportEqualsDeclaration") {
      this.#edits.push({ start, end: spanOf(node.id).start, text: "const " });
      this.#keep(node, [node.id.name], "fix");
    } else if (node.type === "VariableDeclaration") {
      if (node.kind === "let" || node.kind === "var") this.#assign(node);
      else this.#keep(node, boundNames(node), "fix");
    } else if (name !== undefined) this.#keep(node, [name], "set");
    else if (node.type === "ExpressionStatement" && isLast) {
      this.#edits.push(insert(start, ";return [("), { start: spanOf(node.expression).end, end, text: ")];" });
    }
  }

  /** `let a = 1, b` assigns to the session's own variables, so that closures and later steps share them. */
  #assign(node: VariableDeclaration): void {
    const { start, end } = spanOf(node);
    const names = boundNames(node);
    this.#names.push(...names);
    const text = `;${RUNTIME}.release(${JSON.stringify(names)});void (`;
    this.#edits.push({ start, end: start + node.kind.length, text });
    for (const { id, init, definite } of node.declarations) {
      const type = "typeAnnotation" in id ? id.typeAnnotation : undefined;
      if (type)
        this.#edits.push({ start: spanOf(type).start - (definite ? 1 : 0), end: spanOf(type).end, text: "" });
      if (!init && node.kind === "let") this.#edits.push(insert(spanOf(id).end, " = undefined"));
    }
    this.#edits.push({ start: node.declarations.at(-1)?.end ?? end, end, text: ");" });
  }

  #import(node: ImportDeclaration): void {
    const bindings = node.specifiers.flatMap((each): [string, string][] => {
      if (each.type !== "ImportSpecifier")
        return [[each.local.name, each.type === "ImportDefaultSpecifier" ? "default" : "*"]];
      return each.importKind === "type" ? [] : [[each.local.name, nameOf(each.imported) ?? ""]];
    });
    if (node.importKind === "type" || bindings.length < Math.min(node.specifiers.length, 1)) {
      this.#replace(node, ";");
      return;
    }
    this.#names.push(...bindings.map(([local]) => local));
    this.#isAsync = true;
    this.#replace(node, `;await ${RUNTIME}.bind(...${JSON.stringify([node.source.value, bindings])});`);
  }

  #anywhere(node: Node, path: Path): void {
    if (node.type.startsWith("JSX")) this.#transpile = "tsx";
    else if (isBeyondJavaScript(node)) this.#transpile ??= "ts";
    if (
      /^(JSX)?Identifier$/.test(node.type) &&
      "name" in node &&
      !/^Import\w*Specifier$/.test(path.parent?.node.type ?? "")
    )
      this.usage.mentioned.add(String(node.name));
    if (node.type === "Import") this.#replace(node, `${RUNTIME}.import`);
    else if (node.type === "MetaProperty" && node.meta.name === "import")
      this.#replace(node, `${RUNTIME}.meta`);
    else if (node.type === "TSTypeReference") this.usage.types.add(nameOf(node.typeName) ?? "");
    else if (node.type === "TSExpressionWithTypeArguments")
      this.usage.types.add(nameOf(node.expression) ?? "");
    else if (node.type === "MemberExpression" && this.usage.fromSetup.has(nameOf(node.object) ?? ""))
      this.usage.qualified.add(nameOf(node.property) ?? "");
    else if (node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await))
      this.#isAsync ||= isAtTop(path);
    else if (node.type === "VariableDeclaration" && node.kind === "await using")
      this.#isAsync ||= isAtTop(path);
    else if (node.type === "VariableDeclaration" && node.kind === "var" && path.parent && isAtTop(path)) {
      // A `var` in a block or a loop belongs to the top level too.
      let top = path;
      while (top.parent) top = top.parent;
      if (!/^(Export|TS|Class|Expression|Variable)/.test(top.node.type))
        this.#keep(top.node, boundNames(node), "set");
    }
  }
}

/** The request with its steps compiled here, so that the driver need not load a parser. */
export function compileRequest(request: SessionRequest): Omit<CompiledRequest, "readme" | "data"> {
  const usage: Usage = {
    types: new Set(),
    qualified: new Set(),
    fromSetup: new Set(),
    mentioned: new Set(),
    imports: [],
  };
  const steps = request.steps.map((step) => new StepCompiler(step, usage).compile());
  // TypeScript drops an import that nothing uses, so one that is named like a type need not exist at run time.
  if (/\.[cm]?tsx?$/i.test(request.file) || steps.some(({ transpile }) => transpile)) {
    for (const name of steps.flatMap(({ names }) => names))
      if (/^[A-Z]/.test(name) && !usage.mentioned.has(name)) usage.types.add(name);
  }
  for (const own of groupBy(steps, ({ scope }) => scope).values()) {
    const declared = new Set(own.flatMap(({ names }) => names));
    for (const step of own) step.free = step.free.filter(([name]) => !declared.has(name) && name !== RUNTIME);
  }
  return {
    ...request,
    steps,
    types: [...usage.types],
    qualified: [...usage.qualified],
    imports: usage.imports,
  };
}
