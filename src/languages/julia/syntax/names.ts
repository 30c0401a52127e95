// The characters that Julia allows in a name, as classes for patterns in Unicode mode.

/** The mathematical symbols that count as letters: ⅀, ∂, ∇, ∞, ∫, ⊤, ⋃, ♯, ⨁, angles, raised and lowered signs. */
const SYMBOLS = [
  String.raw`\u2140-\u2144\u2200\u2202-\u2207\u220e-\u2211\u221e-\u2222\u222b-\u2233\u223f\u22a4\u22a5\u22be-\u22c3`,
  String.raw`\u25f8-\u25ff\u266f\u27c0\u27c1\u27d8\u27d9\u299b-\u29b4\u2a00-\u2a06\u2a09-\u2a16\u2a1b\u2a1c`,
  String.raw`\u207a-\u207e\u208a-\u208e\u2118\u212e\u309b\u309c`,
  // ∇ and ∂ in the five bold and italic alphabets.
  String.raw`\u{1d6c1}\u{1d6db}\u{1d6fb}\u{1d715}\u{1d735}\u{1d74f}\u{1d76f}\u{1d789}\u{1d7a9}\u{1d7c3}`,
].join("");

/** `$`, `^` and the backtick are in the categories below, and so are some arrows, which are operators. */
const NEVER = String.raw`(?![$^\x60\u2190-\u21ff])`;
const LETTERS = String.raw`\p{L}\p{Nl}\p{Sc}\p{So}_${SYMBOLS}`;
const PRIMES = String.raw`\u2032-\u2037\u2057`;

const FIRST = `(?:[a-zA-Z_]|${NEVER}[${LETTERS}])`;
const FURTHER = String.raw`(?:\w|!(?!=)|(?=[^\0-\x7f])${NEVER}[${LETTERS}\p{N}\p{M}\p{Pc}\p{Sk}${PRIMES}])`;

export const NAME = `${FIRST}${FURTHER}*`;

/** What may follow an operator as part of its name, as in `+ₐ` or `*′`. */
export const OPERATOR_SUFFIX = String.raw`[\p{M}${PRIMES}²³¹ʰ-ʸˡ-ˣᴬ-ᵪᶜ-ᶿ⁰-⁾ⁿ₀-₎ₐ-ₜ]*`;

export const NAME_START = `^(?:@|${FIRST})`;

/** Julia takes these pairs of look-alikes for one character. */
const SAME: Record<string, string> = { "\u025b": "ε", "\u00b5": "μ", "\u210f": "ħ" };

/** A name as Julia stores it, however its accents were typed. */
export const normalName = (name: string): string =>
  /^[ -~]*$/.test(name)
    ? name
    : name.normalize().replace(/[\u025b\u00b5\u210f]/g, (letter) => SAME[letter] ?? letter);

const EXTENSION = /(?:Base\.)?get_extension\(\s*[\w.]+\s*,\s*:(\w+)\s*\)/g;

/** Puts the name of a package extension in place of the call that gives its module. */
export const withExtensionNames = (code: string): string => code.replace(EXTENSION, "$1");
