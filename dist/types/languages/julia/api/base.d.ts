/** The module that owns each name that needs no import. */
export declare const BASE_OWNERS: ReadonlyMap<string, string>;
export declare const BASE_SUPERTYPES: ReadonlyMap<string, string>;
/** Written without parameters, these are families of types, which Julia puts last in a `Union`. */
export declare const isBaseFamily: (name: string) => boolean;
export declare const isBaseSingleton: (name: string) => boolean;
export declare const isBaseBits: (name: string) => boolean;
