title: repydoc
docs: .
paths: []
site:
  nav:
    - index.md
    - hosts
    - The built-in site: [site.md, search.md, output.md]
    - What is shown: [directives.md, options.md, layouts.md, examples.md]
    - Links: [references.md, inventories.md]
    - What is read: [docstrings.md, python.md, built-docstrings.md, cython.md, inspection.md, extensions.md]
    - Checks for CI: [check.md, lint.md]
    - Moving: [moving.md, mkdocs-syntax.md, quarto.md]
    - Reference: [config.md, commands.md, api.md, pytkdocs.md]
    - The project: [speed.md, limits.md, architecture.md]
