import type { Nodes } from "mdast";
import type { Found } from "../../model/api.js";
import type { Spot } from "../passage.js";

/** What a line of `@docs`, or an `@autodocs` block, asks to have in its page. */
export type Request =
  | {
      lookup: Found;
      spot: Spot;
      /** A setting could not be read, so this may not be wanted; it gives way to any other request for it. */
      doubtful?: boolean;
      /** A class brings those of its members that nothing else asks for. */
      withMembers?: boolean;
    }
  /** Stands where a docstring is missing. */
  | { placeholder: Nodes };
