title: repydoc
docs: .
paths: []
site:
  nav:
    [
      hosts,
      site,
      directives,
      options,
      layouts,
      references,
      inventories,
      docstrings,
      python,
      built-docstrings,
      cython,
      inspection,
      extensions,
      config,
      commands,
      api,
    ]
