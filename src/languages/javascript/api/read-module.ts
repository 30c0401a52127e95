import type { AssignmentExpression, File, ImportDeclaration, Node, ObjectExpression } from "@babel/types";
import type { Findings } from "../../../text/diagnostics/diagnostic.js";
import { MappedText } from "../../../text/mapped-text.js";
import type { SourceFile } from "../../../text/source-file.js";
import { importedName } from "../imported-name.js";
import { docComments } from "../jsdoc.js";
import { dottedName, nameOf, parseCode, spanOf, unwrapped, withoutExport } from "../syntax.js";
import { type Comment, CommentIndex, MODULE_TAGS } from "./comments.js";
import { DeclarationReader } from "./declarations.js";
import { emptyModule, type Link, type Module, memberOf } from "./model.js";
import { salvage } from "./salvage.js";
import { Signatures, signatureFromTags } from "./signatures.js";

/** What a name, `require("./x")` or `require("./x").y` refers to. */
function linkOf(value: Node): Link | undefined {
  const node = unwrapped(value);
  if (node.type === "Identifier") return { name: node.name };
  if (node.type === "MemberExpression") {
    const { from } = linkOf(node.object) ?? {};
    return from === undefined ? undefined : { from, name: nameOf(node.property) ?? "" };
  }
  const [argument] =
    node.type === "CallExpression" && nameOf(node.callee) === "require" ? node.arguments : [];
  return argument?.type === "StringLiteral" ? { from: argument.value, name: "*" } : undefined;
}

function readImport(node: ImportDeclaration, imports: Module["imports"]): void {
  for (const each of node.specifiers)
    imports.set(each.local.name, { from: node.source.value, name: importedName(each) });
}

/** Reads the definitions, imports and exports of a module, in either module system. */
class ModuleReader {
  readonly #declarations: DeclarationReader;
  /** Comments above an export of a name that is defined elsewhere in the file. */
  readonly #aliases: { name: string; at: Node }[] = [];

  constructor(
    private readonly module: Module,
    private readonly comments: CommentIndex,
    private readonly file: File,
  ) {
    const code = module.source.text;
    this.#declarations = new DeclarationReader(
      code,
      comments,
      new Signatures(code, (file.comments ?? []).map(spanOf)),
    );
  }

  read(): void {
    for (const statement of this.file.program.body) this.#statement(statement);
    for (const { name, at } of this.#aliases) {
      const { declarations: [first, ...rest] = [] } = this.module.top.members.get(`.${name}`) ?? {};
      if (first && !rest.some(({ comment }) => comment)) first.comment ??= this.comments.above(at.start);
    }
  }

  #statement(node: Node): void {
    const { top, imports, exports, stars } = this.module;
    if (node.type === "ImportDeclaration") readImport(node, imports);
    else if (node.type === "ExportAllDeclaration") stars.push(node.source.value);
    else if (node.type === "ExportNamedDeclaration" && !node.declaration) {
      for (const each of node.specifiers) {
        const name = each.type === "ExportSpecifier" ? (nameOf(each.local) ?? "") : "*";
        exports.set(nameOf(each.exported) ?? "", { from: node.source?.value, name });
        if (!node.source) this.#aliases.push({ name, at: node.specifiers.length === 1 ? node : each });
      }
    } else if (node.type === "TSExportAssignment") this.#export("default", node.expression, node);
    else if (
      node.type === "ExportDefaultDeclaration" &&
      !/^TS.*Declar|Declaration$/.test(node.declaration.type)
    )
      this.#export("default", node.declaration, node);
    else if (node.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression")
      this.#assignment(node.expression, node);
    else if (!this.#requires(withoutExport(node))) {
      for (const definition of this.#declarations.statement(node, top)) {
        const { name } = definition;
        if (node.type.startsWith("Export"))
          exports.set(node.type === "ExportDefaultDeclaration" ? "default" : name, { name });
      }
    }
  }

  /** Reads `const { a } = require("./a")` as an import. */
  #requires(node: Node): boolean {
    const [declarator, another] = node.type === "VariableDeclaration" ? node.declarations : [];
    const link = declarator?.init && !another ? linkOf(declarator.init) : undefined;
    if (!declarator || link?.from === undefined) return false;
    const { imports } = this.module;
    if (declarator.id.type === "Identifier") imports.set(declarator.id.name, link);
    for (const each of declarator.id.type === "ObjectPattern" ? declarator.id.properties : [])
      if (each.type === "ObjectProperty")
        imports.set(nameOf(each.value) ?? "", { ...link, name: nameOf(each.key) ?? "" });
    return true;
  }

  #export(exported: string, value: Node, at: Node): void {
    const link = linkOf(value);
    if (link && link.from === undefined) this.#aliases.push({ name: link.name, at });
    const own = exported === "default" && "id" in value ? nameOf(value.id) : undefined;
    const name = own ?? exported;
    if (!link) this.#declarations.value(memberOf(this.module.top, name), value, at);
    this.module.exports.set(exported, link ?? { name });
  }

  #exportEach({ properties }: ObjectExpression): void {
    for (const property of properties) {
      if (property.type === "SpreadElement") this.#exportAll(property.argument);
      else
        this.#export(nameOf(property.key) ?? "", "value" in property ? property.value : property, property);
    }
  }

  #exportAll(value: Node): void {
    const link = linkOf(value);
    const { from, name } =
      (link?.from === undefined ? this.module.imports.get(link?.name ?? "") : link) ?? {};
    if (from !== undefined && name === "*") this.module.stars.push(from);
  }

  #assignment({ left, right }: AssignmentExpression, at: Node): void {
    let value: Node = right;
    while (value.type === "AssignmentExpression") value = value.right;
    const path = dottedName(left) ?? [];
    const [first = "", ...rest] = path[0] === "module" ? path.slice(1) : path;
    const [name = "", member] = rest;
    if (first !== "exports") {
      const owner = this.module.top.members.get(`.${first}`);
      if (!owner || rest.length !== (name === "prototype" && member ? 2 : 1)) return;
      if (member) this.#declarations.value(memberOf(owner, member, "#"), value, at, member);
      else if (name !== "prototype") this.#declarations.value(memberOf(owner, name), value, at, name);
      else if (value.type === "ObjectExpression") this.#declarations.properties(value, owner, "#");
    } else if (rest.length === 1) this.#export(name, value, at);
    else if (rest.length > 0) return;
    else if (value.type === "ObjectExpression") this.#exportEach(value);
    else {
      this.#exportAll(value);
      this.#export("default", value, at);
    }
  }
}

/** `@import { Box } from "./box.js"`, and `@typedef {import("./box.js").Box} Box`, which also exports it. */
function readTypeImports({ imports, exports }: Module, comment: Comment): void {
  for (const { name, type = "" } of comment.tags("typedef")) {
    const [, from, imported] = /^import\(["'](.+?)["']\)\.([\w$]+)/.exec(type) ?? [];
    if (name === undefined || imported === undefined) continue;
    imports.set(name, { from, name: imported });
    exports.set(name, { name });
  }
  for (const { start, end } of comment.tags("import")) {
    const [node] = parseCode(`import ${comment.text.text.slice(start, end)}`).file?.program.body ?? [];
    if (node?.type === "ImportDeclaration") readImport(node, imports);
  }
}

/** The module's own comment, and types that exist only in comments. */
function readLooseComments(module: Module, comments: CommentIndex): void {
  const { top, exports } = module;
  for (const comment of comments.all) {
    const { range } = comment;
    readTypeImports(module, comment);
    const [tag] = comment.tags("typedef", "callback");
    if (tag?.name && !tag.type?.startsWith("import(")) {
      const head = `type ${tag.name}`;
      const signature =
        tag.tag === "callback"
          ? signatureFromTags(`function ${tag.name}`, comment)
          : tag.type
            ? `${head} = ${tag.type}`
            : head;
      memberOf(top, tag.name).declarations.push({ kind: "type", signatures: [signature], range, comment });
      exports.set(tag.name, { name: tag.name });
    } else if (comment.tags(...MODULE_TAGS).length > 0 && top.declarations.length === 0)
      top.declarations.push({ kind: "module", signatures: [], range, comment });
  }
}

export function readModule(file: SourceFile, path: string, findings: Findings): Module {
  const source = MappedText.of(file);
  const module = emptyModule(source, path);
  const { file: tree, problem } = parseCode(source.text, { lenient: true });
  const docs = docComments(source.text, tree);
  const comments = new CommentIndex(source, docs, tree?.comments?.map(spanOf) ?? docs);
  if (tree) new ModuleReader(module, comments, tree).read();
  else salvage(module, comments, problem, findings);
  readLooseComments(module, comments);
  return module;
}
