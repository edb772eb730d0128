# The belief graph with its default settings, for the table in docs/benchmarks.md.
episodes: 500
problem: tiger
planners:
  - {type: belief-graph, updates: 1000}
