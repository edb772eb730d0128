# The belief graph with its default settings, for the table in docs/benchmarks.md.
episodes: 500
problem: light-dark-1d
planners:
  - {type: belief-graph, updates: 2000}
