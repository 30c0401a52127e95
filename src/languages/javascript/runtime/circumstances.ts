// What an example can learn of the moment and the machine: chance, the clock, and names.
import crypto from "node:crypto";
import os from "node:os";
import type { Outcome } from "../../../model/example.js";
import type { DriverSettings } from "../steps.js";
import { intercept, precede } from "./intercept.js";

type Consulted = NonNullable<Outcome["consulted"]>;

const DRAWS =
  "randomBytes randomFill randomFillSync randomInt randomUUID generateKeySync generateKeyPairSync";
const DAY = 86_400_000;
const MOST_DATES = 4;

const read = { chance: false, clock: false };
/** The latest times that code has named, as in `new Date(2014, 9, 6)`. */
let named: number[] = [];
let readsZone = false;
let pretendedNow: number | undefined;

/** What code has read since `forgetCircumstances`. */
export const consulted = (): Consulted => (["chance", "clock"] as const).filter((each) => read[each]);

/** Returns a function that forgets what code has read in between. */
export function markCircumstances(): () => void {
  const before = { read: { ...read }, named, readsZone };
  return () => {
    Object.assign(read, before.read);
    ({ named, readsZone } = before);
  };
}

export function forgetCircumstances(): void {
  Object.assign(read, { chance: false, clock: false });
  named = [];
  readsZone = false;
}

/**
 * Whether a result would be another around the dates that its example names. `isToday(new Date(2014, 9, 6))` is
 * false on every day that a second run could have, but was true on the day that its author had in mind.
 */
export function dependsOnToday(result: string, evaluate: () => string | undefined): boolean {
  if (!read.clock || read.chance) return false;
  const resultAt = (time: number | undefined): string | undefined => {
    pretendedNow = time;
    try {
      return evaluate();
    } catch {
      return result;
    } finally {
      pretendedNow = undefined;
    }
  };
  const times = named.flatMap((time) => [time, time - DAY, time + DAY]);
  // The last call shows that it was the date, and not the repeating, that changed the result.
  return times.some((time) => resultAt(time) !== result) && resultAt(undefined) === result;
}

/** Where most authors of examples live, with the days on which their clocks change. */
const ZONES = [
  "America/New_York",
  "America/Los_Angeles",
  "Europe/Berlin",
  "Europe/London",
  "Asia/Tokyo",
  "Asia/Shanghai",
];

/** A time zone in which an example that works with dates gives the result that its text states. */
export function zoneWhere(isRight: () => boolean): string | undefined {
  const { TZ } = process.env;
  if (!(readsZone || named.length > 0) || read.chance || TZ !== "UTC") return undefined;
  const isRightIn = (zone: string): boolean => {
    process.env.TZ = zone;
    try {
      return isRight();
    } catch {
      return false;
    } finally {
      process.env.TZ = TZ;
    }
  };
  const zone = ZONES.find(isRightIn);
  return zone !== undefined && !isRightIn(TZ) ? zone : undefined;
}

function watchChance(): void {
  const note = (): void => {
    read.chance = true;
  };
  precede(Math, ["random"], note);
  precede(crypto, DRAWS.split(" "), note);
  precede(Object.getPrototypeOf(crypto.webcrypto), ["getRandomValues", "randomUUID"], note);
}

function watchClock(offset: number): void {
  const note = (): void => {
    read.clock = true;
  };
  const RealDate = Date;
  const { getTime } = Date.prototype;
  intercept(Date, "now", (_args, proceed) => {
    note();
    return pretendedNow ?? (proceed() as number) + offset;
  });
  const { now } = Date;
  const WatchedDate: DateConstructor = new Proxy(RealDate, {
    apply: () => String(new RealDate(now())),
    construct(target, args, newTarget) {
      const date = Reflect.construct(
        target,
        args.length > 0 ? args : [now()],
        newTarget === WatchedDate ? target : newTarget,
      );
      const time = getTime.call(date);
      const isNamed =
        (args.length > 1 || typeof args[0] === "string") && !Number.isNaN(time) && !named.includes(time);
      if (isNamed && pretendedNow === undefined) named = [...named.slice(1 - MOST_DATES), time];
      return date;
    },
  });
  precede(RealDate.prototype, ["getTimezoneOffset"], () => {
    readsZone = true;
  });
  globalThis.Date = WatchedDate;
  RealDate.prototype.constructor = WatchedDate;
  precede(Object.getPrototypeOf(performance), ["now"], note);
  precede(process.hrtime, ["bigint"], note);
  precede(process, ["hrtime", "uptime"], note);
}

export function watchCircumstances({ variation }: DriverSettings): void {
  const { clockOffsetSeconds = 0, hostName, userName } = variation ?? {};
  watchChance();
  watchClock(clockOffsetSeconds * 1000);
  if (hostName !== undefined) intercept(os, "hostname", () => hostName);
  if (userName !== undefined)
    intercept(os, "userInfo", (_args, proceed) => ({
      ...Object(proceed()),
      username: userName,
      homedir: os.homedir(),
    }));
}
