# Both hooks take packages in `args`, or else those of the config's `api`.
- id: repydoc-lint
  name: repydoc lint
  description: Check docstrings against their signatures.
  entry: repydoc lint
  language: node
  types_or: [python, pyi]
  pass_filenames: false
- id: repydoc-check
  name: repydoc check
  description: Find changes since the latest tag that break the package's users.
  entry: repydoc check
  language: node
  types_or: [python, pyi]
  pass_filenames: false
