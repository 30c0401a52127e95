// Files are loaded as scripts, because a page opened from file:// may fetch nothing else.

type Script = HTMLScriptElement & { value?: unknown };

// The bundle lies in assets/, and `currentScript` is set only while it first runs.
const self = document.currentScript as Script;

/** The URL of the site's top, with a final slash. */
export const root = new URL("..", self.src).href;

/** Makes this the value that `load` gives for the running bundle. */
export function provide(value: unknown): void {
  self.value = value;
}

const loaded = new Map<string, Promise<unknown>>();

/** The value of a script below assets/. Each is loaded once, unless that fails. */
export function load<Value>(path: string): Promise<Value> {
  const promise =
    loaded.get(path) ??
    new Promise((resolve, reject) => {
      const script: Script = document.createElement("script");
      script.src = `${root}assets/${path}`;
      script.onload = () => resolve(script.value);
      script.onerror = () => {
        loaded.delete(path);
        reject(new Error(`cannot load ${path}`));
      };
      document.head.append(script);
    });
  loaded.set(path, promise);
  return promise as Promise<Value>;
}
