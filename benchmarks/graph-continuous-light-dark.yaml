# The belief graph with its default settings, for the table in docs/benchmarks.md.
episodes: 1000
problem: continuous-light-dark
planners:
  - {type: belief-graph, updates: 2000}
