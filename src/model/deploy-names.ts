/** The names at the top of a published site that docmend gives a meaning. */
export const MANIFEST = "docmend-versions.json";
export const SCRIPT = "docmend-versions.js";
export const STABLE = "stable";
export const PREVIEWS = "previews";

export const previewFolder = (pullRequest: number): string => `${PREVIEWS}/PR${pullRequest}`;

export function pullRequestOf(folder: string): number | undefined {
  const digits = /^previews\/PR([1-9]\d{0,9})$/.exec(folder)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

// Git also refuses the spellings that Windows takes for `.git`.
const UNSAFE_NAME = /^(\.{0,2}|(\.git|git~1)[. ]*)$|[\\\p{Cc}]/iu;

/** Whether a relative path with `/` stays below the folder that it starts from. */
export const isSafePath = (path: string): boolean => !path.split("/").some((name) => UNSAFE_NAME.test(name));
