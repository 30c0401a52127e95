import type { DocstringKind } from "../../../model/api.js";
import type { MappedText } from "../../../text/mapped-text.js";
import type { Range } from "../../../text/text.js";
import type { Comment } from "./comments.js";

/** One declaration of a name. Overloads, accessors and merged declarations give a name several. */
export interface Declaration {
  kind: DocstringKind;
  label?: string;
  /** Empty for the implementation behind overloads, which callers do not see. */
  signatures: string[];
  range: Range;
  comment?: Comment;
}

export interface Definition {
  name: string;
  module: Module;
  parent?: Definition;
  declarations: Declaration[];
  /** A member of instances has `#` before its name, and any other a dot. */
  members: Map<string, Definition>;
  /** What it extends or implements, as dotted names. */
  bases: string[][];
  /** What it is another name for, or has as its type, as dotted names. */
  aliases?: string[][];
  /** Private by a keyword. */
  hidden?: boolean;
}

/** A name in this module or, with `from`, an export of another. `*` is all of that module. */
export interface Link {
  name: string;
  from?: string;
}

export interface Module {
  source: MappedText;
  /** Relative to the project's folder. */
  path: string;
  /** Holds the module's own comment, and its top-level definitions as members. */
  top: Definition;
  imports: Map<string, Link>;
  exports: Map<string, Link>;
  /** The specifiers of `export * from`. */
  stars: string[];
}

export function memberOf(parent: Definition, name: string, mark: "." | "#" = "."): Definition {
  const member = parent.members.get(mark + name) ?? {
    name,
    module: parent.module,
    parent,
    declarations: [],
    members: new Map(),
    bases: [],
  };
  parent.members.set(mark + name, member);
  return member;
}

export function addAliases(definition: Definition, aliases: readonly string[][]): void {
  definition.aliases = [...(definition.aliases ?? []), ...aliases.filter((names) => names.length > 0)];
}

export function emptyModule(source: MappedText, path: string): Module {
  const module = { source, path, imports: new Map(), exports: new Map(), stars: [] } as unknown as Module;
  module.top = { name: path, module, declarations: [], members: new Map(), bases: [] };
  return module;
}

export const hasComment = ({ declarations }: Definition): boolean =>
  declarations.some(({ comment }) => comment);

const placeOf = ({ declarations }: Definition): number => declarations[0]?.range.start ?? 0;

/** A definition and all that is within it, in source order. */
export const withMembers = (definition: Definition): Definition[] => [
  definition,
  ...[...definition.members.values()].sort((a, b) => placeOf(a) - placeOf(b)).flatMap(withMembers),
];

const HIDING_TAGS = ["internal", "private", "hidden", "ignore"];

export function isHidden({ hidden, declarations, parent }: Definition): boolean {
  const commented = declarations.flatMap(({ comment }) => comment ?? []);
  const byTag = commented.length > 0 && commented.every((comment) => comment.tags(...HIDING_TAGS).length > 0);
  return hidden === true || byTag || (parent !== undefined && isHidden(parent));
}
