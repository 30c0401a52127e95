// What a run that confirms a fix changes. None of it should matter to an example's output.
import { readdirSync, symlinkSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Variation } from "../../model/language.js";
import type { Job } from "../lane.js";

type Environment = Record<string, string>;

/** One thing that differs between machines and days. */
export interface Circumstance {
  /** Completes "the output changes with …". */
  name: string;
  env?: Environment;
  variation?: Partial<Variation>;
  cwd?: string;
}

// In about 14 months, so that every field of a date and of a time is another, the day of the week included.
const CLOCK_OFFSET_SECONDS = ((432 * 24 + 7) * 60 + 23) * 60 + 17;
const USER = "docmend-other-user";
const HOST = "docmend-other-host";

export const CLOCK = "the date or the time of day";
export const ENVIRONMENT = "the values of environment variables";

/** Pinned for every child, or changed as a circumstance of their own. */
const LEFT_ALONE = /^(LANG|LC_ALL|TERM|NO_COLOR|COLUMNS|LINES|TZ|USER(NAME)?|LOGNAME|HOSTNAME|PATH(EXT)?)$/i;
/** It may be the address of something that an example calls, which must not become that of something else. */
const ADDRESS = /HOST|SERVER|PROXY|ADDR|UR[IL]|(^|_)PORT$|^PGPORT$/i;
/** Switches, versions, options and addresses, which programs refuse or misread in another form. */
const STRUCTURED = /^(|true|false|yes|no|on|off|\d{1,3}|v?\d+(\.\w+)+|-.*|.*:\/\/.*)$/is;

/** Every letter and digit is another, and so is the length. */
const altered = (value: string): string =>
  `${value.replace(/[a-z\d]/gi, (char) => ({ z: "a", Z: "A", 9: "0" })[char] ?? String.fromCharCode(char.charCodeAt(0) + 1))}0`;

const isPlain = (name: string, value: string): boolean => !ADDRESS.test(name) && !STRUCTURED.test(value);

const OPPOSITES = new Map(
  Object.entries({ true: "false", yes: "no", on: "off", 1: "0" }).flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]),
);

/** Another value of the same form. An address still leads to the same host. */
function alteredInForm(name: string, value: string): string {
  if (value.includes("://")) return `${value}/0`;
  if (ADDRESS.test(name)) return value.toUpperCase();
  return OPPOSITES.get(value.toLowerCase()) ?? `${value}0`;
}

/** Switches, versions and addresses in another form, for those variables that the code names or the output shows. */
export function suspectedValues(env: Readonly<Environment>, code: string, output: string): Circumstance {
  const isNamed = (name: string): boolean => /^\w+$/.test(name) && new RegExp(`\\b${name}\\b`).test(code);
  const isShown = (value: string): boolean =>
    value.length > 3 && !OPPOSITES.has(value.toLowerCase()) && output.includes(value);
  const changed = Object.entries(env)
    .filter(([name, value]) => !LEFT_ALONE.test(name) && !isPlain(name, value) && !isAbsolute(value))
    .filter(([name, value]) => isNamed(name) || isShown(value))
    .map(([name, value]) => [name, alteredInForm(name, value)]);
  return { name: ENVIRONMENT, env: Object.fromEntries(changed) };
}

/** The environment's values in another form, for those variables that `isChosen`. */
export function otherValues(
  env: Readonly<Environment>,
  isChosen: (name: string, value: string) => boolean,
): Circumstance {
  const changed = Object.entries(env)
    .filter(
      ([name, value]) =>
        isChosen(name, value) && !LEFT_ALONE.test(name) && isPlain(name, value) && !isAbsolute(value),
    )
    .map(([name, value]) => [name, altered(value)]);
  return { name: ENVIRONMENT, env: Object.fromEntries(changed) };
}

/** A folder of links to all that the root holds, so that relative paths still lead to the project's files. */
function mirror(root: string, folder: string): string {
  try {
    for (const name of readdirSync(root)) symlinkSync(join(root, name), join(folder, name));
    return folder;
  } catch {
    // Windows lets only some accounts make links.
    return root;
  }
}

export function allCircumstances(
  root: string,
  env: Readonly<Environment>,
  newFolder: () => string,
): Circumstance[] {
  const [home, temporary, cwd] = [newFolder(), newFolder(), mirror(root, newFolder())];
  return [
    { name: CLOCK, variation: { clockOffsetSeconds: CLOCK_OFFSET_SECONDS } },
    {
      name: "the time zone",
      env: { TZ: env.TZ === "Pacific/Chatham" ? "America/St_Johns" : "Pacific/Chatham" },
    },
    { name: "the hash seed", variation: { seed: 2 } },
    otherValues(env, () => true),
    { name: "the home folder", env: { HOME: home, USERPROFILE: home } },
    { name: "the working folder", cwd },
    { name: "the temporary folder", env: { TMPDIR: temporary, TEMP: temporary, TMP: temporary } },
    { name: "the user's name", env: { USER, LOGNAME: USER, USERNAME: USER }, variation: { userName: USER } },
    { name: "the host's name", env: { HOSTNAME: HOST, COMPUTERNAME: HOST }, variation: { hostName: HOST } },
  ];
}

/** The job again from a clean start, under these circumstances. */
export function under(
  circumstances: readonly Circumstance[],
  job: Job,
  originalEnv: Readonly<Environment>,
): Job {
  const env = Object.assign({ ...originalEnv }, ...circumstances.map((each) => each.env));
  const variation = Object.assign(
    { clockOffsetSeconds: 0, seed: 1, originalEnv },
    ...circumstances.map((each) => each.variation),
  );
  const cwd = circumstances.find((each) => each.cwd)?.cwd ?? job.cwd;
  return { ...job, clean: true, cwd, varied: { env, variation } };
}
