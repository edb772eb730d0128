# The belief graph with its default settings, for the table in docs/benchmarks.md.
episodes: 500
problem: sub-hunt
planners:
  - {type: belief-graph, updates: 5000}
