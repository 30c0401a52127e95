// Which commands a formula may give to TeX: those that KaTeX takes as mathematics, so that the site and the
// PDF agree, and a few of LaTeX's own.
import katex from "katex";
import { escapeCharacter } from "./escape.js";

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

function respellings(table: string, spell = (tex: string): string => tex): [string, string][] {
  return [...setOf(table)].flatMap((entry) => {
    const [names = "", tex = ""] = entry.split("=");
    return names.split(",").map((name): [string, string] => [name, spell(tex)]);
  });
}

/** KaTeX's commands that LaTeX with unicode-math lacks or sets wrongly, and symbols that only a text font has. */
export const RESPELLED: ReadonlyMap<string, string> = new Map([
  ...respellings(String.raw`
    lt=< gt=> N,natnums=ℕ R,reals,Reals=ℝ Z=ℤ Complex,cnums=ℂ alef,alefsym=ℵ weierp=℘ infin=∞ empty=∅ degree=°
    larr=← rarr=→ uarr=↑ darr=↓ harr,lrarr=↔ lArr,Larr=⇐ rArr,Rarr=⇒ hArr,Harr,lrArr,Lrarr=⇔ uArr,Uarr=⇑
    dArr,Darr=⇓ leadsto=⇝ restriction=↾ circlearrowleft=↺ circlearrowright=↻ square,Box=□ blacksquare=■
    lozenge,Diamond=◊ lhd=⊲ rhd=⊳ unlhd=⊴ unrhd=⊵ ntriangleleft=⋪ ntriangleright=⋫ npreceq=⋠ nsucceq=⋡ notni=∌
    nleqslant=≰ ngeqslant=≱ shortmid=∣ nshortmid=∤ thicksim=∼ thickapprox=≈ varsubsetneq=⊊ varsupsetneq=⊋
    varpropto=∝ centerdot,sdot=⋅ bull=∙ plusmn=± isin=∈ exist=∃ sub=⊂ sube=⊆ supe=⊇ colonequals=≔ Join=⋈
    llbracket=\lBrack rrbracket=\rBrack lang=\langle rang=\rangle setminus=\smallsetminus hdashline=\hline
    Bbb=\symbb frak=\symfrak mathbf,bold=\symbfup bm,boldsymbol=\symbfit hbox=\text
    argmax=\operatorname*{arg\,max} argmin=\operatorname*{arg\,min} plim=\operatorname*{plim}
    TeX=\text{\TeX} LaTeX=\text{\LaTeX} KaTeX=\text{KaTeX}`),
  ...respellings(
    `dashrightarrow=⇢ dashleftarrow=⇠ vartriangle=△ triangledown=▽ blacktriangle=▴ blacktriangledown=▾
    blacklozenge=⧫ bigstar=★ pitchfork=⋔ digamma=ϝ`,
    (symbol) => `\\text{${escapeCharacter(symbol)}}`,
  ),
]);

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
