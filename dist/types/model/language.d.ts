import type { Findings } from "../text/diagnostics/diagnostic.js";
import type { SourceFile } from "../text/source-file.js";
import type { Range, TextEdit } from "../text/text.js";
import type { Api, ApiContext } from "./api.js";
import type { Config } from "./config/schema.js";
import type { CodeBlock, Example, Outcome } from "./example.js";
import type { InitContext, WorkflowStep } from "./init.js";
import type { DoctestFence, Presentation } from "./presentation.js";
import type { SessionRequest, Step } from "./protocol.js";
import type { SettingsSyntax } from "./settings-syntax.js";
/** A language. The built-in ones and a plugin's have this one shape; each half loads only when it is needed. */
export interface Language {
    /** Lower case. The key under `doctest.setup` and `doctest.commands`. */
    name: string;
    /** Endings of its source files, in lower case with the dot. */
    extensions: readonly string[];
    /** Words after an opening fence that mean this language, in lower case. */
    fences: readonly string[];
    /** A quick test that is false only where the text of a source file or fence can hold no doctest. */
    mayHoldDoctests?(text: string, fenceInfo: string, declaredOnly?: boolean): boolean;
    /** Whether a block that names no language shows this one's prompt. Its examples are then inferred ones. */
    isSession?(code: string): boolean;
    /** Whether a file that nothing reads seems to hold its examples. Such a file is listed as unchecked. */
    seemsToHoldExamples?(text: string): boolean;
    /** The plain blocks above a page's examples run first, as preludes. `split` then gets these too. */
    usesEarlierBlocks?: boolean;
    /** For `docmend init`: the steps that let the project's code in this language run on a fresh runner. */
    initSteps?(context: InitContext): WorkflowStep[] | Promise<WorkflowStep[]>;
    /** For `docmend init`: what to install with apt-get before those steps. */
    debianPackages?(context: InitContext): string[];
    doctestFence?: DoctestFence;
    presentation?: Presentation;
    doctests(): Promise<DoctestSupport>;
    /** Reads docstrings from the project's files of this language, without running them. */
    api?(context: ApiContext): Promise<Api>;
}
/** For reading blocks and examples, and reporting what is malformed. */
export interface ReadContext extends Findings {
    config: Config;
    settingsSyntax: SettingsSyntax;
}
/**
 * How a run that confirms a fix differs from the first. The environment is already changed; a driver that can
 * should also show its examples this clock and these names, from before it loads the project's code.
 */
export interface Variation {
    /** To be added to the time. */
    clockOffsetSeconds: number;
    /** For a driver that pins a seed. It is 1 in the first run. */
    seed: number;
    hostName?: string;
    userName?: string;
    /** The environment of the first run, for what the interpreter must still find, such as packages below the home. */
    originalEnv: Readonly<Record<string, string>>;
}
/** What a language needs to choose its driver. */
export interface DriverContext {
    config: Config;
    /** The project's folder, absolute. It is the driver's working directory. */
    root: string;
    /** The environment that the driver will get. */
    env: Readonly<Record<string, string>>;
    /** This run confirms a fix. A driver that pins a seed should take another, to show output that depends on it. */
    confirming?: boolean;
    variation?: Variation;
}
/** How to start the program that evaluates examples. docs/drivers.md has the protocol. */
export interface Driver {
    /** The interpreter, unless `doctest.commands` names another. The first that starts is used. */
    commands: readonly string[];
    args: readonly string[];
    env?: Record<string, string>;
    /** The driver takes one session after another, and itself keeps them apart and off its standard input. */
    reusable?: boolean;
    /**
     * With `reusable`: a session may see what an earlier one left behind, such as a changed global. A clean start
     * then gets a new process.
     */
    keepsState?: boolean;
    /** With `keepsState`: it needs no new process for a clean start, nor after a session that could not be prepared. */
    startsClean?: boolean;
    /** With `reusable`: starting takes so long that one process serves the project, and its jobs wait for each other. */
    oneProcess?: boolean;
    /** It gives each of a request's `scopes` its own data, so that the docstrings of a module can share a request. */
    knowsScopes?: boolean;
    /** It honours `Step.guarded`. Otherwise inferred examples do not run, and are unchecked. */
    guards?: boolean;
    /** It shows its examples the clock of `Variation`. Otherwise new output is searched for today's date. */
    shiftsClock?: boolean;
    /** How long preparing a session may take. Default: 60. */
    startSeconds?: number;
    /** What is written to standard input. Default: the request as one line of JSON. */
    encode?(request: SessionRequest): string;
    /** Completes "Install …" when no interpreter starts. */
    install: string;
}
/** The block and filters under which an outcome is compared. */
export interface Comparison {
    config: Config;
    block: CodeBlock;
    /** Applies the filters in force. Call it on the final texts, just before comparing them. */
    filter(expected: string, actual: string): [expected: string, actual: string];
}
/** A definition that has a block as its documentation when the program runs. */
export interface Use {
    /** The file whose module the examples see, relative to the repository. */
    file: string;
    owner: string;
}
/** For asking an interpreter where blocks are in use. */
export interface SurveyContext extends Findings {
    /** The project's files of this language. */
    files: readonly SourceFile[];
    /** Runs a step in a session of each file. An outcome is undefined if its session did not finish. */
    evaluate(files: readonly SourceFile[], stepFor: (file: SourceFile) => Step): Promise<(Outcome | undefined)[]>;
}
/** What an error says of why an example could not run. */
export type Cause = 
/** Nothing defines this name. */
{
    kind: "unknown-name";
    name: string;
}
/** The project's own package lacks this name, which is an error wherever the example stands. */
 | {
    kind: "lost-name";
    name: string;
}
/** One finding stands for all examples that need this package. `help` says how to install it. */
 | {
    kind: "missing-dependency";
    name: string;
    help: string;
}
/** The example cannot be judged here. `reason` is worded as `Example.reason`. */
 | {
    kind: "unchecked";
    reason: string;
};
/** Why new output looks like a fault of the code or the example, and not like stale docs. */
export interface Suspicion {
    /** Completes "No fix is offered, because …". */
    reason: string;
    /** `--accept-errors` writes it all the same. */
    acceptable: boolean;
}
/** What differs between languages. Running, filtering, reporting and verifying fixes are shared. */
export interface DoctestSupport<E extends Example = Example> {
    /** Where the language's own tool does not run a module's docstrings as they stand: the text that it sorts each by. */
    sortKey?(use: Use): string;
    /** The blocks of a source file that may hold doctests, in order. Pure: it is run again to verify fixes. */
    findBlocks(file: SourceFile, context: ReadContext): CodeBlock[] | Promise<CodeBlock[]>;
    /** The examples of a block, in order; none if it is no doctest. Pure. */
    split(block: CodeBlock, context: ReadContext): E[];
    /**
     * For a language that attaches documentation at run time: where the blocks of source files are in use.
     * A block runs once for each use. One that is not in the result runs in its own file, unless it is tentative.
     */
    survey?(blocks: readonly CodeBlock[], context: SurveyContext): Promise<Map<CodeBlock, Use[]>>;
    /** Splits the code of `@repl` into what a person would type one after another. Default: by brackets and indentation. */
    inputsOf?(code: string): string[];
    driver(context: DriverContext): Driver;
    matches(example: E, outcome: Outcome, comparison: Comparison): boolean;
    /** True where only the run could show that the example asserts nothing. It is then unchecked; a text is the reason. */
    skips?(example: E, outcome: Outcome, comparison: Comparison): boolean | string;
    /** For an error that was not expected. Without `example`, it came from set-up code or from loading the file. */
    causeOf?(outcome: Outcome, example: E | undefined): Cause | undefined;
    /** For a mismatch. The core itself knows a value that became an error, and the reverse. */
    suspicionOf?(example: E, outcome: Outcome, comparison: Comparison): Suspicion | undefined;
    /** For a mismatch in a block that a tool runs: true if the tool does not look at this result. It is then a warning. */
    escapesTool?(example: E, outcome: Outcome): boolean;
    /** For an error of a long input: where in the block's text it arose. Default: the whole example. */
    placeOf?(example: E, outcome: Outcome): Range | undefined;
    /** For the headline of a mismatch: `label(2)` and "returned". Default: the input, and "gave". */
    describe?(example: E, outcome: Outcome): {
        subject?: string;
        verb?: string;
    };
    /** How an author leaves out a part of the output that varies, completing "To ignore that part, …". */
    wildcardAdvice?: string;
    /** The outcome as the text would show it, without the block's indentation. */
    show(example: E, outcome: Outcome, comparison: Comparison): string;
    /** Edits of `block.text` that make the example expect this outcome. May throw `Unspellable`. */
    correct(example: E, outcome: Outcome, comparison: Comparison): TextEdit[];
}
