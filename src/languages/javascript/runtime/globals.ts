// Undoes what examples do to the things that all code in a process shares.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { inspect } from "node:util";

// Examples may replace these.
const { ownKeys, getOwnPropertyDescriptor, defineProperty, deleteProperty, isExtensible } = Reflect;
const { is } = Object;

type Properties = Map<PropertyKey, PropertyDescriptor>;

/** A property as it is now, or its absence. */
export interface Change {
  holder: object;
  key: PropertyKey;
  now: PropertyDescriptor | undefined;
}

const isObject = (value: unknown): value is object => Object(value) === value;

const same = (a: PropertyDescriptor | undefined, b: PropertyDescriptor | undefined): boolean =>
  is(a?.value, b?.value) && a?.get === b?.get && a?.set === b?.set && a?.writable === b?.writable;

const isNodes = (holder: object): boolean =>
  holder === process || holder === process.stdout || holder === console;

/** Node itself keeps these up to date. */
const isNodesOwn = (holder: object, key: PropertyKey): boolean =>
  isNodes(holder) &&
  (typeof key !== "string" || key.startsWith("_") || (holder === process.stdout && key !== "write"));

function propertiesOf(holder: object): Properties {
  const properties: Properties = new Map();
  for (const key of ownKeys(holder))
    if (!isNodesOwn(holder, key)) properties.set(key, getOwnPropertyDescriptor(holder, key) ?? {});
  return properties;
}

/** Reads no getter, since Node loads much of itself behind them. */
function sharedObjects(): Set<object> {
  const globals = [...propertiesOf(globalThis).values()].map(({ value }) => value);
  const others = [process, process.env, process.stdout, Buffer, inspect.defaultOptions, fs, os, path];
  const all = [globalThis, ...globals, ...others, Object.getPrototypeOf(Uint8Array)].filter(isObject);
  return new Set([...all, ...all.map((each) => Reflect.get(each, "prototype")).filter(isObject)]);
}

function put({ holder, key, now }: Change): boolean {
  if (!now) return deleteProperty(holder, key);
  // Only an assignment makes Node notice a new time zone.
  return holder === process.env ? Reflect.set(holder, key, now.value) : defineProperty(holder, key, now);
}

/** The globals, the built-in classes, the environment, the working folder and the listeners of `process`. */
export class Globals {
  readonly #kept = new Map([...sharedObjects()].map((holder) => [holder, propertiesOf(holder)]));
  readonly #open = [...this.#kept.keys()].filter(isExtensible);
  #folder = process.cwd();
  readonly #listeners = new Set(this.#allListeners().map(([, listener]) => listener));

  /** Goes to the folder that examples start in. */
  enter(folder: string): void {
    if (folder !== this.#folder) process.chdir(folder);
    this.#folder = folder;
  }

  changes(): Change[] {
    const changes: Change[] = [];
    for (const [holder, kept] of this.#kept) {
      // This runs after each example, so it builds no map of its own.
      const mayBeNodes = isNodes(holder);
      let found = 0;
      for (const key of ownKeys(holder)) {
        if (mayBeNodes && isNodesOwn(holder, key)) continue;
        const [now, before] = [getOwnPropertyDescriptor(holder, key), kept.get(key)];
        if (before) found++;
        if (!same(now, before)) changes.push({ holder, key, now });
      }
      if (found < kept.size)
        for (const key of kept.keys())
          if (!getOwnPropertyDescriptor(holder, key)) changes.push({ holder, key, now: undefined });
    }
    return changes;
  }

  changesSince(earlier: readonly Change[]): Change[] {
    return this.changes().filter(
      ({ holder, key, now }) =>
        !earlier.some((each) => each.holder === holder && each.key === key && same(each.now, now)),
    );
  }

  apply(changes: readonly Change[]): void {
    for (const change of changes) put(change);
  }

  /** From now on, `restore` leaves these as they are. */
  keep(changes: readonly Change[]): void {
    for (const { holder, key, now } of changes) {
      if (now) this.#kept.get(holder)?.set(key, now);
      else this.#kept.get(holder)?.delete(key);
    }
  }

  /** False if something cannot be undone, as when a prototype was frozen. */
  restore(): boolean {
    const emitter: NodeJS.EventEmitter = process;
    const stuck = this.changes().filter(
      ({ holder, key }) => !put({ holder, key, now: this.#kept.get(holder)?.get(key) }),
    );
    this.keep(stuck);
    for (const [event, listener] of this.#allListeners())
      if (!this.#listeners.has(listener)) emitter.off(event, listener);
    process.exitCode = undefined;
    if (process.cwd() !== this.#folder) process.chdir(this.#folder);
    // Node and libraries hide their own registries under symbols.
    return stuck.every(({ key }) => typeof key === "symbol") && this.#open.every(isExtensible);
  }

  #allListeners(): [string | symbol, () => void][] {
    const emitter: NodeJS.EventEmitter = process;
    return emitter
      .eventNames()
      .flatMap((event) =>
        emitter.listeners(event).map((each): [string | symbol, () => void] => [event, each as () => void]),
      );
  }
}
