import type { Class, Node, ObjectExpression, VariableDeclaration } from "@babel/types";
import { boundNames, isFunction, nameOf, sourceOf, spanOf, unwrapped, withoutExport } from "../syntax.js";
import { aliasesOf, typePath } from "./aliases.js";
import { type Comment, type CommentIndex, PARAMETER_TAGS, RETURN_TAGS } from "./comments.js";
import { addAliases, type Declaration, type Definition, hasComment, isHidden, memberOf } from "./model.js";
import { type Callable, type Signatures, signatureFromTags } from "./signatures.js";

const isCallable = (node: Node): node is Callable =>
  isFunction(node) || /^TSDeclare(Function|Method)$/.test(node.type);

/** The body of a class, where it has public members that would otherwise show nowhere. */
function outlineOf({ members }: Definition): string {
  const shown = [...members.values()].filter((each) => each.name !== "constructor" && !isHidden(each));
  if (shown.every(hasComment)) return "";
  const lines = shown.flatMap(({ declarations }) => declarations.flatMap(({ signatures }) => signatures));
  return ` {\n${lines.map((line) => `${line.replace(/^/gm, "  ")};\n`).join("")}}`;
}

/** Reads what the statements of one file define. `at` is always the node that a comment would stand above. */
export class DeclarationReader {
  constructor(
    private readonly code: string,
    private readonly comments: CommentIndex,
    private readonly signatures: Signatures,
  ) {}

  /** The definitions that a statement makes within a module or namespace. */
  statement(at: Node, parent: Definition): Definition[] {
    const node = withoutExport(at);
    if (node.type === "VariableDeclaration") return this.#variables(node, at, parent);
    const name =
      "id" in node && node.id
        ? nameOf(node.id)
        : at.type === "ExportDefaultDeclaration"
          ? "default"
          : undefined;
    if (name === undefined || node.type === "TSImportEqualsDeclaration") return [];
    const definition = memberOf(parent, name);
    const whole = (): string[] => [this.signatures.head(node)];
    if (node.type === "TSInterfaceDeclaration") {
      this.#declare(definition, at, { kind: "interface", signatures: whole() });
      definition.bases.push(...(node.extends ?? []).map(({ expression }) => typePath(expression)));
      this.#members(node.body.body, definition);
    } else if (node.type === "TSTypeAliasDeclaration") {
      this.#declare(definition, at, { kind: "type", signatures: whole() });
      const type = node.typeAnnotation;
      for (const part of type.type === "TSIntersectionType" || type.type === "TSUnionType"
        ? type.types
        : [type])
        if (part.type === "TSTypeLiteral") this.#members(part.members, definition);
      addAliases(definition, aliasesOf(type));
    } else if (node.type === "TSEnumDeclaration") {
      this.#declare(definition, at, { kind: "type", label: "enum", signatures: whole() });
      for (const member of node.members) {
        const signatures = [this.signatures.head(member)];
        this.#declare(memberOf(definition, nameOf(member.id) ?? ""), member, {
          kind: "constant",
          label: "enum member",
          signatures,
        });
      }
    } else if (node.type === "TSModuleDeclaration") {
      this.#declare(definition, at, {
        kind: "module",
        label: "namespace",
        signatures: [`namespace ${name}`],
      });
      const inner = node.body?.type === "TSModuleBlock" ? node.body.body : node.body ? [node.body] : [];
      for (const each of inner) {
        const isPublic = node.declare || each === node.body || each.type === "ExportNamedDeclaration";
        for (const member of this.statement(each, definition)) member.hidden = !isPublic;
      }
    } else this.value(definition, node, at);
    return [definition];
  }

  /** Declares a name by what it is given: a function, a class, an object or any other value. */
  value(
    definition: Definition,
    given: Node | null | undefined,
    at: Node,
    head = `const ${definition.name}`,
  ): void {
    const node = given && unwrapped(given);
    const comment = this.comments.above(at.start);
    const { name, parent } = definition;
    const isMember = parent?.parent !== undefined && parent.declarations[0]?.kind !== "module";
    const kind = comment?.tags("class", "constructor").length ? "class" : isMember ? "method" : "function";
    if (node?.type === "ClassDeclaration" || node?.type === "ClassExpression")
      this.#class(definition, node, at);
    else if (node && isCallable(node) && !(head.includes(":") && !node.returnType)) {
      const keyword = isMember ? (node.generator ? "*" : "") : `function${node.generator ? "*" : ""} `;
      const written = `${head.startsWith("static ") ? "static " : ""}${node.async ? "async " : ""}${keyword}${name}`;
      this.#declare(definition, at, { kind, signatures: this.#overload(definition, node, written, comment) });
    } else if (comment?.tags(...PARAMETER_TAGS, ...RETURN_TAGS).length && !head.includes(":")) {
      this.#declare(definition, at, {
        kind,
        signatures: [signatureFromTags(isMember ? name : `function ${name}`, comment)],
      });
    } else {
      const isData = !(node && isCallable(node));
      const signatures = [this.signatures.variable(head, isData ? given : undefined, comment)];
      const label = isData && /^(let|var) /.test(head) ? "variable" : undefined;
      this.#declare(definition, at, {
        kind: isData ? (isMember ? "property" : "constant") : kind,
        label,
        signatures,
      });
      if (node?.type === "ObjectExpression") this.properties(node, definition);
    }
  }

  properties({ properties }: ObjectExpression, parent: Definition, mark: "." | "#" = "."): void {
    for (const property of properties) {
      const name = "key" in property && !property.computed ? nameOf(property.key) : undefined;
      if (name === undefined) continue;
      const member = memberOf(parent, name, mark);
      if (property.type === "ObjectMethod" && property.kind !== "method") this.#member(property, member);
      else this.value(member, property.type === "ObjectProperty" ? property.value : property, property, name);
    }
  }

  #declare(definition: Definition, at: Node, declaration: Omit<Declaration, "range" | "comment">): void {
    const comment = this.comments.above(at.start);
    definition.declarations.push({
      ...declaration,
      range: spanOf(at),
      comment: comment?.documents ? comment : undefined,
    });
  }

  /** None for the implementation that follows overloads. */
  #overload(definition: Definition, node: Callable, head: string, comment: Comment | undefined): string[] {
    const isImplementation =
      "body" in node && node.body && /^(function|method)$/.test(definition.declarations.at(-1)?.kind ?? "");
    return isImplementation ? [] : [this.signatures.callable(head, node, comment)];
  }

  #variables(node: VariableDeclaration, at: Node, parent: Definition): Definition[] {
    return node.declarations.flatMap((declarator, index) => {
      const { id, init } = declarator;
      const place = index === 0 && !this.comments.above(declarator.start) ? at : declarator;
      return boundNames(id).map((name) => {
        const definition = memberOf(parent, name);
        const isWhole = id.type === "Identifier";
        if (isWhole) addAliases(definition, [id.typeAnnotation, init].flatMap(aliasesOf));
        this.value(
          definition,
          isWhole ? init : undefined,
          place,
          `${node.kind} ${isWhole ? this.signatures.head(id) : name}`,
        );
        return definition;
      });
    });
  }

  #class(definition: Definition, node: Class, at: Node): void {
    const head = this.signatures.head(node, spanOf(node.body).start);
    const signatures = [node.id ? head : head.replace("class", `class ${definition.name}`)];
    this.#declare(definition, at, { kind: "class", signatures });
    const implemented = (node.implements ?? []).flatMap((each) =>
      "expression" in each ? [each.expression] : [],
    );
    definition.bases.push(...[node.superClass ?? [], implemented].flat().map((base) => typePath(base)));
    this.#members(node.body.body, definition);
    signatures[0] += outlineOf(definition);
    // Without a comment of its own, the constructor is shown with its class.
    const made = definition.members.get("#constructor");
    if (made && !made.hidden && !hasComment(made))
      signatures.push(...made.declarations.flatMap((each) => each.signatures));
  }

  #members(nodes: readonly Node[], parent: Definition): void {
    for (const node of nodes) {
      if (!("key" in node) || node.key.type === "PrivateName") continue;
      const name =
        "computed" in node && node.computed ? `[${sourceOf(this.code, node.key)}]` : (nameOf(node.key) ?? "");
      const member = memberOf(parent, name, "static" in node && node.static ? "." : "#");
      member.hidden ||= "accessibility" in node && node.accessibility === "private";
      this.#member(node, member);
      if (node.type === "ClassMethod" && node.kind === "constructor")
        this.#fields(node.params, node.body.body, parent);
    }
  }

  #member(node: Node & { key: Node }, member: Definition): void {
    const comment = this.comments.above(node.start);
    if ("typeAnnotation" in node) addAliases(member, aliasesOf(node.typeAnnotation));
    const isAccessor = "kind" in node && (node.kind === "get" || node.kind === "set");
    const keyEnd = spanOf(node.key).end + (member.name.startsWith("[") ? 1 : 0);
    if (isCallable(node)) {
      const isConstructor = member.name === "constructor";
      const head = isConstructor ? `new ${member.parent?.name}` : this.signatures.head(node, keyEnd);
      const signatures = this.#overload(member, node, head, comment);
      this.#declare(member, node, {
        kind: isAccessor ? "property" : "method",
        label: isConstructor ? "constructor" : undefined,
        signatures,
      });
    } else if (node.type === "ClassProperty" || node.type === "ClassAccessorProperty") {
      this.value(member, node.value, node, this.signatures.head(node, node.typeAnnotation?.end ?? keyEnd));
    } else {
      const kind = node.type === "TSMethodSignature" && !isAccessor ? "method" : "property";
      this.#declare(member, node, { kind, signatures: [this.signatures.head(node)] });
    }
  }

  /** Fields that a constructor makes, by a modifier on a parameter or by assigning to `this`. */
  #fields(parameters: readonly Node[], body: readonly Node[], parent: Definition): void {
    for (const node of parameters) {
      if (node.type !== "TSParameterProperty") continue;
      const member = memberOf(parent, boundNames(node.parameter)[0] ?? "", "#");
      member.hidden = node.accessibility === "private";
      this.#declare(member, node, { kind: "property", signatures: [this.signatures.head(node)] });
    }
    for (const node of body) {
      const target =
        node.type === "ExpressionStatement" && "left" in node.expression ? node.expression.left : undefined;
      const name =
        target?.type === "MemberExpression" && target.object.type === "ThisExpression"
          ? nameOf(target.property)
          : undefined;
      if (name !== undefined && !parent.members.has(`#${name}`))
        this.value(memberOf(parent, name, "#"), undefined, node, name);
    }
  }
}
