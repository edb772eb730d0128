# The belief graph at its defaults.
episodes: 500
problem: light-dark-1d
planners:
  - {type: belief-graph, updates: 2000}
