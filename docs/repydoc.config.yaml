title: repydoc
docs: .
paths: []
site:
  nav:
    [
      hosts,
      site,
      search,
      output,
      directives,
      options,
      layouts,
      examples,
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
