// V8's settings for a run that reads much text. They are not made at the start, since any changed flag makes Node
// compile its own modules afresh, which a short run cannot repay.

const MUCH_TEXT = 100_000;

let mayTune = false;

/** For a program's entry. A library leaves the settings to its host. */
export function allowTuning(): void {
  mayTune = true;
}

export async function tuneFor(characters: number): Promise<void> {
  if (!mayTune || characters < MUCH_TEXT) return;
  mayTune = false;
  const { setFlagsFromString } = await import("node:v8");
  // A run is over before inlining repays the time that the compiler spends on it.
  setFlagsFromString("--no-turbo-inlining");
  // Most trees live until the end, so each step by which the young heap grows copies them once more.
  // Later versions allow a far larger young heap, and there one big step costs more than it saves.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--semi-space-growth-factor=16");
}
