# The belief graph at its defaults.
episodes: 500
problem: tiger
planners:
  - {type: belief-graph, updates: 1000}
