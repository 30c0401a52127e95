// What we know of Julia's own names and types.
import { readFileSync } from "node:fs";
import { assetPath } from "../../../base/installation.js";

function readOwners(): Map<string, string> {
  const owners = new Map<string, string>();
  const [, ...sections] = readFileSync(assetPath("languages/julia/api/base-names.txt"), "utf8").split(/^\[/m);
  for (const section of sections) {
    const [heading = "", ...names] = section.trim().split(/\s+/);
    for (const name of names) owners.set(name, heading.slice(0, -1));
  }
  return owners;
}

/** The module that owns each name that needs no import. */
export const BASE_OWNERS: ReadonlyMap<string, string> = readOwners();

const SUBTYPES: Record<string, string> = {
  Any: "Number AbstractString AbstractChar Symbol Nothing Missing Function Type IO AbstractArray AbstractDict AbstractSet Tuple NamedTuple Pair Expr Module Regex Exception Val Ref",
  Number: "Real Complex",
  Real: "Integer AbstractFloat Rational AbstractIrrational",
  Integer: "Signed Unsigned Bool",
  Signed: "Int8 Int16 Int32 Int64 Int128 BigInt",
  Unsigned: "UInt8 UInt16 UInt32 UInt64 UInt128",
  AbstractFloat: "Float16 Float32 Float64 BigFloat",
  AbstractString: "String SubString",
  AbstractChar: "Char",
  IO: "IOBuffer IOStream IOContext",
  AbstractArray: "AbstractVector AbstractMatrix",
  AbstractVector: "Vector AbstractRange BitVector",
  AbstractMatrix: "Matrix BitMatrix",
  AbstractRange: "UnitRange StepRange",
  AbstractDict: "Dict IdDict",
  AbstractSet: "Set BitSet",
};

export const BASE_SUPERTYPES: ReadonlyMap<string, string> = new Map(
  Object.entries(SUBTYPES).flatMap(([parent, children]) =>
    children.split(" ").map((child) => [child, parent]),
  ),
);

/** Written without parameters, these are families of types, which Julia puts last in a `Union`. */
export const isBaseFamily = (name: string): boolean =>
  /(Array|(?<!Bit)(Vector|Matrix)|VecOrMat|Range|Dict|^(Abstract)?Set|^(Type|Pair|NamedTuple|Complex|Rational|Val|Ref|SubString|CartesianIndex))$/.test(
    name,
  );

export const isBaseSingleton = (name: string): boolean => /^(Nothing|Missing|Colon)$/.test(name);

export const isBaseBits = (name: string): boolean => /^(Bool|Char|U?Int\d+|Float\d+)$/.test(name);
