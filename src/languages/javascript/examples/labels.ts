// The words and signs by which a comment says that it states a result.

export interface Label {
  /** What stands before the result: `// => `, `// Returns: `, `// `. */
  marker: string;
  kind: "value" | "throws" | "printed" | "variable" | "none";
  /** `// =>` and `// throws` ask for a check. Any other result is inferred. */
  declared: boolean;
  /** As in `// total will be 7`. */
  variable?: string;
}

const ARROW = /^\/\/[ \t]*=>[ \t]?/;
const THROWS =
  /^\/\/[ \t]*(?:=>[ \t]*)?(?:(?:throws|rejects(?: with)?)(?::|(?=[\s.!]|$))|(?<==> ?)Uncaught\b:?)[ \t]*/i;

export const isArrow = (comment: string): boolean => ARROW.test(comment);

export const isAssertion = (comment: string): boolean => ARROW.test(comment) || THROWS.test(comment);

const OPENER = /^\/[/*][ \t]*/;
const SIGN = String.raw`(?:(?:[-=~]{1,2}|#=)>|[→⇒⟶⟹➔➜➞↦⮕✓]|[👉➡↪✅❌💥]\ufe0f?|={1,3}(?=\s)|>{1,3}(?=\s)|[~≈](?= ?-?\d+\.\d\d))`;
const SUBJECT = "(?:(?:this|it|which) )?(?:(?:will|would|should|now|also|still|always) )?";
const COPULA = String.raw`(?: (?:(?:is|are|will be|would be|should be|remains|stays)(?: now| still)?|(?:now )?(?:becomes|equals|contains|holds))(?=[\s:]|$)| ?(?:는|은|は|是|为))`;
/** A word ends in a colon, a space or the end of the line. */
const AFTER_WORD = String.raw`(?:[ \t]*(?:[:：]|${SIGN})|(?=\s|$))`;

const labelFrom = (words: string): RegExp => new RegExp(`^(?:${words})[ \\t]*`, "iu");

/** What stands before the 7 in `1 + 2 * 3 = 7`. */
export const WORKED_SUM = /^\(*\d[\d.()]* ?[-+*/×][-+*/×\d.()= ]{1,80}= (?=-?\d)/;
/** An arrow before words asks for no check, but these words are a label. */
const LABEL_AFTER_ARROW =
  /^\/\/[ \t]*=> ?(?:returns|logs|prints|outputs):? (?:['"[{]|-?\d|(?:true|false|null)\b)/i;

// Translated docs translate their labels too.
const LABELS: [Label["kind"], RegExp][] = [
  [
    "throws",
    labelFrom(
      `${SIGN}? ?${SUBJECT}(?:throws?|raises|rejects?(?: with)?|uncaught(?= \\w*Error))(?::|(?=\\s|$))`,
    ),
  ],
  [
    "printed",
    labelFrom(
      `(?:${SIGN} ?)?${SUBJECT}(?:(?:expected |console )?outputs?|logs?|prints?|displays|stdout|출력|出力|输出|輸出|打印|вывод|ausgabe|salida|sortie)${AFTER_WORD}`,
    ),
  ],
  [
    "value",
    labelFrom(
      `(?:${SIGN} ?)?${SUBJECT}(?:(?:the )?(?:return(?:ed)? value|(?:expected )?result|결과|結果|结果)${COPULA}?|returns?|results in|yields|gives|produces|equals?|(?:value|answer|out)(?=:)|evaluates to|resolves (?:to|with)|expected|반환 ?값|戻り値|返り?値|返回值?|результат|ergebnis|resultado|résultat)(?:${AFTER_WORD}|(?<=[^ -~]))`,
    ),
  ],
  ["value", labelFrom(`${SIGN}|(?:is|(?:will|should) be|becomes)${AFTER_WORD}`)],
  ["value", WORKED_SUM],
];
const VARIABLE = new RegExp(
  String.raw`^(?:[Nn]ow,? |[Tt]he )?\x60?(([A-Za-z_$][\w$]*)(?:\.[\w$]+|\[\d+\])*)\x60?(?:${COPULA}[:：]?|:| ?(?:={1,3}|=>|->|→)(?=\s))[ \t]*`,
  "u",
);

export function labelOf(comment: string, isVariable: (name: string) => boolean = () => false): Label {
  const throws = THROWS.exec(comment)?.[0];
  const declared = throws ?? ARROW.exec(comment)?.[0];
  if (declared && !LABEL_AFTER_ARROW.test(comment))
    return { marker: declared, kind: throws ? "throws" : "value", declared: true };
  const opener = OPENER.exec(comment)?.[0] ?? "";
  const text = comment.slice(opener.length);
  const [words = "", variable, name = ""] = VARIABLE.exec(text) ?? [];
  if (variable && isVariable(name))
    return { marker: opener + words, kind: "variable", declared: false, variable };
  const [kind = "none", pattern] = LABELS.find(([, each]) => each.test(text)) ?? [];
  return { marker: opener + (pattern?.exec(text)?.[0] ?? ""), kind, declared: false };
}
