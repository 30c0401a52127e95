export type Environment = Readonly<Record<string, string | undefined>>;

// The runner's inputs, tokens and command files, and variables that hand git a credential.
const WITHHELD =
  /^(INPUT_.*|ACTIONS_.*|STATE_.*|(GITHUB|GH|DOCMEND)(_ENTERPRISE)?_TOKEN|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY|ARTIFACTS.*)|GIT_CONFIG_(COUNT|PARAMETERS|KEY_\d+|VALUE_\d+)|GIT_ASKPASS|FORCE_COLOR|CLICOLOR_FORCE|LANGUAGE|LC_.*)$/i;

/** For any child that runs the user's code or reads the user's text: no credentials, and pinned output. */
export function childEnvironment(
  parent: Environment,
  secrets: readonly string[] = [],
): Record<string, string> {
  const env: Record<string, string> = {};
  for (const [name, value] of Object.entries(parent)) {
    if (value === undefined || WITHHELD.test(name)) continue;
    if (!secrets.some((secret) => secret !== "" && value.includes(secret))) env[name] = value;
  }
  const locale = process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8";
  return { ...env, LANG: locale, LC_ALL: locale, NO_COLOR: "1", TERM: "dumb", COLUMNS: "80", LINES: "24" };
}
