import type { ConformanceCase, ConformanceSubject } from "./subject.js";
/** The cases that every language must pass, for any test runner. Each runs docmend on a temporary project. */
export declare function conformanceCases(subject: ConformanceSubject): ConformanceCase[];
