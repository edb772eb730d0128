# The belief graph at its defaults.
episodes: 1000
problem: continuous-light-dark
planners:
  - {type: belief-graph, updates: 2000}
