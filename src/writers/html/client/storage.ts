// A browser may forbid storage; choices then last as long as the page.

export function recall(key: string): string | null {
  try {
    return localStorage.getItem(`docmend-${key}`);
  } catch {
    return null;
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(`docmend-${key}`, value);
  } catch {}
}
