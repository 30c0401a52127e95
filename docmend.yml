# yaml-language-server: $schema=docmend.schema.json
sitename: docmend
authors: The docmend contributors
code: ["src/**/*.ts"]
pages:
  - Home: index.md
  - getting-started.md
  - Doctests:
      [
        { All languages: doctests.md },
        fixes.md,
        python.md,
        javascript.md,
        javascript-running.md,
        julia.md,
        gap.md,
        shell.md,
      ]
  - Writing: [syntax.md, docstrings.md, site.md, formats.md, documenter.md]
  - On GitHub: [review.md, workflows.md, deploying.md, security.md]
  - Reference: [cli.md, configuration.md, rules.md, limits.md, performance.md]
  - Extending: [plugins.md, drivers.md, api.md, architecture.md]
