import { posix } from "node:path";
import { addTo } from "../../../base/collections.js";
import type { Api, ApiContext, Docstring, DocstringKind } from "../../../model/api.js";
import type { MappedText } from "../../../text/mapped-text.js";
import type { SourceFile } from "../../../text/source-file.js";
import { isTestFile } from "../blocks.js";
import { documentationComments } from "../comments.js";
import { isElement, parseXml, type XmlElement } from "../xml.js";
import { DECLARATIONS, parseManSection } from "./markup.js";

const KINDS: Record<string, DocstringKind> = {
  Meth: "method",
  Filt: "type",
  Var: "constant",
  Fam: "constant",
  InfoClass: "constant",
};
const DEFINITION =
  /^[ \t]*(?:(?:Declare\w+|BindGlobal|BIND_GLOBAL|BindConstant)\s?\(\s*"([\w@]+)"|([\w@]+) *:= *function\b)/gm;

/** A section may declare several names, which then share its text. */
interface Section {
  names: Set<string>;
  docstring: Docstring;
}

function signatureOf({ attributes }: XmlElement): string {
  const [name, parameters, label] = ["Name", "Arg", "Label"].map((key) => attributes.get(key)?.trim());
  // GAPDoc lets spaces alone part the arguments.
  const listed = parameters?.replace(/(?<=\w) (?=\w)|, ?/g, ", ").replace(/(?<=\w) \[(?=\w)/g, "[, ");
  const call = listed === undefined ? `${name}` : listed === "" ? `${name}( )` : `${name}( ${listed} )`;
  return label ? `${call}  # ${label}` : call;
}

function sectionOf(comment: MappedText, element: XmlElement, module: string): Section[] {
  const declared = element.children
    .filter((child) => isElement(child, ...DECLARATIONS.keys()))
    .filter(({ attributes }) => attributes.get("Name"));
  const [first] = declared;
  if (!first) return [];
  const name = first.attributes.get("Name") ?? "";
  const label = first.attributes.get("Label");
  const text = comment.slice(element.start, element.end);
  const docstring: Docstring = {
    language: "gap",
    name,
    module,
    kind: KINDS[first.name] ?? "function",
    label: (first.name === "Filt" && first.attributes.get("Type")) || DECLARATIONS.get(first.name),
    signatures: declared.map(signatureOf),
    ...(label && { anchor: `${name}-${label.replace(/[^\p{L}\p{N}]+/gu, "-")}` }),
    exported: true,
    definition: text.locate(),
    text,
    markdown: false,
    parse: async () => parseManSection(text.text),
  };
  return [{ names: new Set(declared.map(({ attributes }) => attributes.get("Name") ?? "")), docstring }];
}

function sectionsOf(file: SourceFile, module: string): Section[] {
  return documentationComments(file).flatMap((comment) =>
    parseXml(comment.text)
      .filter((node) => isElement(node, "ManSection"))
      .flatMap((element) => sectionOf(comment, element, module)),
  );
}

/** GAP has one namespace. The package stands in for a module, and so does each file, by its name. */
export function readGapApi({ files, rootPath }: ApiContext): Api {
  const sources = files.filter((file) => !isTestFile(file));
  const info = sources.find(({ path }) => path === posix.join(rootPath, "PackageInfo.g"));
  const packageName = /^[ \t]*(?:\w+\( ?rec\( ?)?PackageName *:= *"([^"]+)"/m.exec(info?.text ?? "")?.[1];
  const stemOf = (path: string): string => posix.parse(path).name;
  const sections = sources.flatMap((file) => sectionsOf(file, packageName ?? stemOf(file.path)));
  const docstrings = sections.map(({ docstring }) => docstring);

  const byName = new Map<string, Docstring[]>();
  for (const { names, docstring } of sections) for (const name of names) addTo(byName, name, docstring);
  const defined = new Set(
    sources.flatMap(({ text }) => Array.from(text.matchAll(DEFINITION), (match) => match[1] ?? match[2])),
  );

  return {
    docstrings,
    lookup(query) {
      const name = query.split("(", 1)[0]?.trim() ?? "";
      const bare =
        packageName && name.startsWith(`${packageName}.`) ? name.slice(packageName.length + 1) : name;
      const found = byName.get(bare);
      return found ? { found } : { missing: defined.has(bare) ? "undocumented" : "undefined" };
    },
    membersOf(module) {
      if (module.toLowerCase() === packageName?.toLowerCase()) return docstrings;
      if (!sources.some(({ path }) => stemOf(path) === module)) return undefined;
      return docstrings.filter(({ definition }) => stemOf(definition.file) === module);
    },
  };
}
