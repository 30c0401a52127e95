/** In the order in which pytest looks for them. */
export const SETTINGS_FILES = [
  "pytest.toml",
  ".pytest.toml",
  "pytest.ini",
  ".pytest.ini",
  "pyproject.toml",
  "tox.ini",
  "setup.cfg",
];

export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** "" at the top. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf("/")));

export const isWithin = (folder: string, path: string): boolean =>
  folder === "" || path === folder || path.startsWith(`${folder}/`);

/** The folders that hold a path, nearest first. */
export const foldersAbove = (path: string): string[] =>
  path === "" ? [] : [folderOf(path), ...foldersAbove(folderOf(path))];

export const isSettingsFile = (path: string): boolean => SETTINGS_FILES.includes(nameOf(path));

export const isConftest = (path: string): boolean => nameOf(path) === "conftest.py";

/** Where a project writes down how its tests are run. `path` is relative to the project's folder. */
export const isCommandFile = (path: string): boolean =>
  /^(makefile|justfile|(noxfile|tasks)\.py|tox\.(ini|toml)|(pyproject|hatch|pixi)\.toml|setup\.cfg|\.(gitlab-ci|travis)\.yml|azure-pipelines\.yml|(\.github\/workflows|\.circleci)\/[^/]+\.ya?ml|(scripts|\.?ci)\/(test[^/.]*|[^/]+\.sh))$/i.test(
    path,
  );

export const isWorkflow = (path: string): boolean => path.includes(".github/workflows/");

export const isTestFile = (path: string): boolean =>
  /(^|\/)(tests?|testing)\/.*\.py$|(^|\/)(test_[^/]*|[^/]*_test|(run_?)?(doc)?tests?|conftest|setup|noxfile)\.py$/.test(
    path,
  );

/** Python projects write reStructuredText in such files too. `path` is relative to the project's folder. */
export const isTextPage = (path: string): boolean => /^(readme|docs?\/.*)\.txt$/i.test(path);
