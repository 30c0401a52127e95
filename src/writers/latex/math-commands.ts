// Which commands a formula may give to TeX: those that KaTeX takes as mathematics, so that the site and the
// PDF agree, and a few of LaTeX's own.
import katex from "katex";

const setOf = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** KaTeX knows these, but in TeX they reach files, or change how the following text is read. */
const WITHHELD = setOf(`
  edef xdef let futurelet global long expandafter noexpand TextOrMath char verb href url includegraphics
  message errmessage show bgroup egroup begingroup endgroup`);

const LATEX_ONLY = setOf(`
  label eqref ref mbox intertext hfill multicolumn cline sideset idotsint iiiint shoveleft shoveright
  hdotsfor ensuremath textsc textsl cancelto symbf symit symup symbfit symcal symbb`);

export const INNER_ENVIRONMENTS = setOf(`
  array matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix matrix* pmatrix* bmatrix* Bmatrix* vmatrix* Vmatrix*
  smallmatrix subarray cases dcases rcases drcases aligned alignedat split gathered multlined CD`);

/** These make a display themselves. */
export const DISPLAY_ENVIRONMENTS = setOf(`
  equation equation* align align* alignat alignat* gather gather* multline multline* flalign flalign*
  eqnarray eqnarray*`);

/** KaTeX's spellings that LaTeX with unicode-math lacks, or sets wrongly. */
export const RESPELLED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{
      lt: "<",
      gt: ">",
      N: "ℕ",
      natnums: "ℕ",
      R: "ℝ",
      reals: "ℝ",
      Reals: "ℝ",
      Z: "ℤ",
      Complex: "ℂ",
      cnums: "ℂ",
    },
    ...{ larr: "←", rarr: "→", uarr: "↑", darr: "↓", harr: "↔", lrarr: "↔", lArr: "⇐", rArr: "⇒", hArr: "⇔" },
    ...{ Larr: "⇐", Rarr: "⇒", Harr: "⇔", dashrightarrow: "⇢", dashleftarrow: "⇠", restriction: "↾" },
    ...{ circlearrowleft: "↺", circlearrowright: "↻", square: "□", blacksquare: "■", lozenge: "◊" },
    ...{ blacklozenge: "⧫", npreceq: "⋠", nsucceq: "⋡", ntriangleleft: "⋪", ntriangleright: "⋫", notni: "∌" },
    ...{ nleqslant: "≰", ngeqslant: "≱", shortmid: "∣", nshortmid: "∤", thicksim: "∼", thickapprox: "≈" },
    ...{ varsubsetneq: "⊊", varsupsetneq: "⊋", varpropto: "∝", centerdot: "⋅", sdot: "⋅", plusmn: "±" },
    ...{ infin: "∞", isin: "∈", exist: "∃", sub: "⊂", sube: "⊆", supe: "⊇", empty: "∅", alef: "ℵ" },
    ...{
      colonequals: "≔",
      degree: "°",
      llbracket: "\\lBrack",
      rrbracket: "\\rBrack",
      setminus: "\\smallsetminus",
    },
    ...{ lang: "\\langle", rang: "\\rangle", hdashline: "\\hline", Bbb: "\\symbb", frak: "\\symfrak" },
    ...{ mathbf: "\\symbfup", bold: "\\symbfup", bm: "\\symbfit", boldsymbol: "\\symbfit" },
    ...{ argmax: "\\operatorname*{arg\\,max}", argmin: "\\operatorname*{arg\\,min}", KaTeX: "\\text{KaTeX}" },
  }),
);

const verdicts = new Map<string, boolean>();

function katexKnows(name: string): boolean {
  try {
    katex.renderToString(`\\${name}`, { strict: false });
    return true;
  } catch (error) {
    // Any other complaint is of missing arguments, or of the wrong mode.
    return !String(error).includes(`Undefined control sequence: \\${name} `);
  }
}

export function isMathCommand(name: string): boolean {
  if (WITHHELD.has(name)) return false;
  if (!verdicts.has(name)) verdicts.set(name, LATEX_ONLY.has(name) || katexKnows(name));
  return verdicts.get(name) === true;
}
