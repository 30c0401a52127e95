// For values whose shape nothing has checked, such as parsed JSON or YAML.

export const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const field = (value: unknown, key: string): unknown => (isMapping(value) ? value[key] : undefined);

export const items = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
