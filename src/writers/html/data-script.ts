/** Data for the browser's `load`. It is a script because a page opened from file:// may fetch nothing else. */
export const dataScript = (json: string): string => `document.currentScript.value=${json};\n`;
