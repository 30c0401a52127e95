export const isPage = (path: string): boolean => /\.(md|markdown)$/i.test(path);
