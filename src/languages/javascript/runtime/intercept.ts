// Modules that load later may keep any function for themselves, so these are replaced before the first loads.

// Examples may replace these.
const { apply } = Reflect;

/** Puts `around` in the place of a method, if this Node has it. Its name and other properties stay. */
export function intercept(
  holder: object,
  name: string,
  around: (args: unknown[], proceed: () => unknown) => unknown,
): void {
  const original = Reflect.get(holder, name);
  if (typeof original !== "function") return;
  const value = new Proxy(original, {
    apply: (target, self, args) => around(args, () => apply(target, self, args)),
  });
  Reflect.defineProperty(holder, name, { value, writable: true, configurable: true });
}

/** Calls `before` ahead of each call of these methods. It may throw to prevent the call. */
export function precede(holder: object, names: readonly string[], before: (args: unknown[]) => void): void {
  for (const name of names)
    intercept(holder, name, (args, proceed) => {
      before(args);
      return proceed();
    });
}
