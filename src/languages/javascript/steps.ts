// What the JavaScript half of docmend and its driver tell each other, beyond the common protocol.
import type { Cause, Variation } from "../../model/language.js";
import type { SessionRequest, Step } from "../../model/protocol.js";

/** The name under which compiled examples reach the driver. */
export const RUNTIME = "$docmend";

/** The driver's one argument, as JSON. */
export interface DriverSettings {
  /** Where the processes of one run share what they have transpiled. It may not exist yet. */
  transpiled: string;
  variation?: Partial<Pick<Variation, "clockOffsetSeconds" | "hostName" | "userName">>;
}

/** The folder of each package of a workspace, by its name. */
export interface Workspace {
  folder: string;
  members: Record<string, string>;
}

/** One name of an `import` statement. `imported` is `*` for the whole module. */
export interface Binding {
  local: string;
  imported: string;
  specifier: string;
}

export interface SessionData {
  defaultName?: string;
}

/** Code that ends in `holder.key`. */
export interface PropertyRead {
  holder: string;
  key: string;
  /** The block names this key elsewhere too, so it may mean to show that the key is absent. */
  isKnown: boolean;
}

/** What the driver is to find out about a value, beyond how it prints. */
export interface Question {
  /** The expected value as code, to compare by structure. */
  expression?: string;
  /** A variable that the statement may change, and that the expected value may be about instead. */
  state?: string;
  /** Where the value is a property, and the docs say that it is not undefined. */
  read?: PropertyRead;
  /** The expected value holds something like `Ok(2)` or `Nothing`. */
  showsVariant?: boolean;
}

export interface StepData extends Question {
  /**
   * `statement` has no expectation, and `attempt` may even fail. `assertion` and `prompt` report their value.
   * `probe` reports what an assertion inside an earlier step saw. `settle` reports errors that came late.
   */
  kind: "statement" | "attempt" | "assertion" | "prompt" | "probe" | "settle";
  /** What runs in place of the step's own code, which is as the author wrote it. */
  code?: string;
  strict?: boolean;
  /** A declaration that nobody asked to run. If it uses an unknown name, only what needs its variables is lost. */
  isOptional?: boolean;
  /** Await the value if it is a promise. */
  awaits?: boolean;
  /** How many seconds to wait for callbacks that are still due. */
  patience?: number;
  /** Which `probe` of its block this is. */
  id?: number;
}

/** A step as the driver gets it: `code` is a function, which returns its value in an array. */
export interface CompiledStep extends Step {
  data?: StepData;
  /** Set if it has types, decorators or JSX. */
  transpile?: "ts" | "tsx";
  /** The variables that it declares. */
  names: string[];
  /** The variables that it reads and its scope never declares, each with the members that it takes from them. */
  free: [name: string, members: string[]][];
  syntaxError?: string;
}

export interface CompiledRequest extends SessionRequest {
  data?: SessionData;
  steps: CompiledStep[];
  /** Names that the steps use as types, or that may be types. */
  types: string[];
  /** Names that the steps reach through a variable of the set-up code, as in `_.isNaN`. */
  qualified: string[];
  /** The names under which the README imports the project's own packages. */
  readme: Binding[];
  /** The names that the steps take from modules. */
  imports: Binding[];
  workspace?: Workspace;
}

/** A value or an error as the driver saw it; the `data` of an outcome. */
export interface Observation {
  /** As Node prints it, in full. */
  printed?: string;
  /** Other ways in which Node prints it. */
  variants?: string[];
  /** `printed`, with dates in local time. */
  dated?: string;
  /** The value as plain text: a string itself, or what `console.log` makes of it. */
  text?: string;
  /** For a `console` call right below others: what each of them printed, and then what it did. */
  logged?: string[];
  /** For a `console` call with several arguments, such as a label and a value. */
  lastArgument?: Observation;
  /** What `String` gives, where the value's class defines that. */
  converted?: string;
  /** `printed`, with what `String` gives for each instance of a class that defines it. */
  worded?: string;
  /** `printed`, with `Ok(2)` for each instance of `Ok` that holds 2. */
  variant?: string;
  /** `printed`, with the data or the string that each instance converts to. */
  plain?: string;
  /** The property that the example reads, and that its object does not have. */
  lacks?: string;
  /** The variable that `Question.state` names. */
  state?: Observation;
  /** A time zone in which the expected value is right, as it is not in UTC. */
  zone?: string;
  /** A timer or other work that the block started was still due. */
  pending?: boolean;
  /** The expected expression, if it could be evaluated, and whether the value equals it. */
  compared?: { expression: string; equal: boolean };
  /** The names of the error and its classes, and its message. */
  thrown?: { names: string[]; message: string };
  /** A probe that was never reached, or saw different values. */
  undecided?: boolean;
  /** What such a probe saw, if it was reached only a few times. */
  passes?: string[];
  /** Why the error happened, where the driver can tell. */
  cause?: Cause;
}
