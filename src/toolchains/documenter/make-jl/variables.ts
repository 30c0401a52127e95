import { type Call, COMPUTED, isTooLarge, type Value } from "../../../languages/julia/values/value.js";

/** The variables of a script, as far as its text shows their values. */
export class Variables {
  readonly #values = new Map<string, Value>();
  /** For each condition that only Julia could decide: what the variables that are set under it held before. */
  readonly #before: Map<string, Value | undefined>[] = [];

  /** The parameters of the functions and loops that are being read, from the outermost. */
  parameters: readonly [string, Value][] = [];

  get(name: string): Value | undefined {
    return this.#values.get(name);
  }

  set(name: string, value: Value): void {
    const before = this.#before.at(-1);
    if (before && !before.has(name)) before.set(name, this.get(name));
    this.#values.set(name, value);
  }

  /** Reads code that may or may not run. What it sets is known within it, and computed afterwards. */
  perhaps(read: () => void): void {
    this.#before.push(new Map());
    read();
    for (const [name, old] of this.#before.pop() ?? []) {
      const value = this.get(name);
      if (!value) continue;
      this.#restore(name, old);
      this.set(name, { ...value, kind: "computed", branches: [value, old ?? value] });
    }
  }

  /** Reads code with the parameters of a function or a loop. */
  within(parameters: readonly [string, Value][], read: () => void): void {
    const outer = parameters.map(([name]) => [name, this.get(name)] as const);
    for (const [name, value] of parameters) this.#values.set(name, value);
    const outerParameters = this.parameters;
    this.parameters = [...outerParameters, ...parameters];
    read();
    this.parameters = outerParameters;
    for (const [name, value] of outer) this.#restore(name, value);
  }

  /** `push!` and its kin. What may or may not be added to a vector stays in it as a computed item. */
  mutate(name: string, call: Call, certain: boolean): void {
    const old = this.get(name);
    if (old?.kind !== "list") return;
    const given = call.items.slice(1);
    const spread = given.flatMap((item) => (item.kind === "list" ? item.items : [{ ...item, ...COMPUTED }]));
    const added = !certain ? [{ ...call, ...COMPUTED }] : call.name === "append!" ? spread : given;
    const list = {
      ...old,
      items: call.name === "pushfirst!" ? [...added, ...old.items] : [...old.items, ...added],
    };
    const isKnown = ["push!", "pushfirst!", "append!"].includes(call.name) && !isTooLarge(list);
    this.#values.set(name, isKnown ? list : { ...call, ...COMPUTED });
  }

  #restore(name: string, value: Value | undefined): void {
    if (value) this.#values.set(name, value);
    else this.#values.delete(name);
  }
}
