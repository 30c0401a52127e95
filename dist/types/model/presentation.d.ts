import type { DocstringKind } from "./api.js";
/** How the sessions under some fence tags are told from their output, for highlighting. */
export interface SessionForm {
    /** The name of Prism's grammar. It is a fence tag too. */
    grammar: string;
    /** Further fence tags. A session under one of these must start with a prompt. */
    tags: readonly string[];
    /** Tags that hold sessions alone. */
    sessionTags?: readonly string[];
    prompt: RegExp;
    /** The prompt before a further line of input. */
    continuation: RegExp;
    /** The end of a line whose input goes on in the next one without a prompt. */
    unfinished?: RegExp;
    /** The line after which a script's output follows. */
    outputMarker?: RegExp;
    /** Corrections of the grammar: its rules that stay in front, the rules to add after those, and those to remove. */
    refinement?: {
        first?: readonly string[];
        add?: Record<string, unknown>;
        remove?: readonly string[];
    };
}
/** How `@repl` writes a session. */
export interface Prompt {
    first: string;
    more: string;
    fence: string;
    /** A blank line stands between examples. */
    spaced?: boolean;
    /** What stands before an error. */
    error?: string;
}
/** How a language's code and docstrings look on a page. It is plain data. */
export interface Presentation {
    forms?: readonly SessionForm[];
    prompt?: Prompt;
    /** Matches what only the doctest runner needs in a session, such as its flags. Readers do not see it. */
    runnerMarks?: RegExp;
    /** Matches a comment, for splitting `@repl` into inputs. Default: from `#` to the end of the line. */
    comment?: RegExp;
    /** `@example` shows what was printed only where there is no value. */
    valueHidesOutput?: boolean;
    /** The MIME types of a value, from the one that is shown most readily. Default: images, Markdown, HTML, LaTeX. */
    displayOrder?: readonly string[];
    /** The fence tag for signatures. Default: the language's name. */
    signatureTag?: string;
    /** Authors write each signature themselves, as an indented block that starts with the name. */
    writtenSignatures?: boolean;
    /** `@autodocs` sorts by kind and name, and not as in the source. */
    sortsByName?: boolean;
    /** How objects.inv lists its docstrings. Default: in a domain of the language's name, with their label as the role. */
    inventory?: {
        domain: string;
        /** With this the role is the kind, except for the kinds given here. */
        roles?: Partial<Record<DocstringKind, string>>;
        namedByAnchor?: boolean;
    };
    /** The tags that other renderers know, for the tags that they do not. */
    portableTags?: Readonly<Record<string, string>>;
}
/** The fence tag that marks a language's doctests. */
export interface DoctestFence {
    tag: string;
    /** What its examples start with. */
    prompt: string;
    /** It means nothing but a doctest, so any tag that is close to it is a slip. A page shows the language's own tag. */
    exclusive?: boolean;
    /** A block without a prompt gets a warning. Leave it out if the language's reader reports that. */
    needsPrompt?: boolean;
    /** Tags that people take for this one, but that never run. */
    mistakenFor?: RegExp;
}
/** Sphinx's roles for the kinds that it names differently. */
export declare const SPHINX_ROLES: Partial<Record<DocstringKind, string>>;
