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
      extensions,
      config,
      commands,
      api,
    ]
