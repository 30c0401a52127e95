import type { DialectName } from "../../model/dialect.js";

/** Where the Markdown of the two released dialects differs. */
export interface Traits {
  strikethrough: boolean;
  /** Text between two backticks is a formula. */
  backtickFormulas: boolean;
  /** A formula may stand in backticks inside its dollar signs. */
  quotedFormulas: boolean;
  /** A dollar sign that touches a word or a slash is text, as in prices and paths. */
  plainDollars: boolean;
  /** A `$` formula that is a paragraph of its own is set apart. */
  loneFormulaIsDisplay: boolean;
  /** Matches every text that has a formula. A closing sign follows no space, which rules out prompts and prices. */
  dollarPair: RegExp;
}

export const TRAITS: Readonly<Record<DialectName, Traits>> = {
  github: {
    strikethrough: true,
    backtickFormulas: false,
    quotedFormulas: true,
    plainDollars: true,
    loneFormulaIsDisplay: false,
    dollarPair: /\$(?<=\S\$)(?![a-z\d])|\$\$|\$`/i,
  },
  documenter: {
    strikethrough: false,
    backtickFormulas: true,
    quotedFormulas: false,
    plainDollars: false,
    loneFormulaIsDisplay: true,
    dollarPair: /\$(?<=\S\$)/,
  },
};
