type Grammar = Record<string, unknown>;
/** Mends those of Prism's grammars that are loaded. */
export declare function refineGrammars(languages: Record<string, Grammar | undefined>): void;
export {};
