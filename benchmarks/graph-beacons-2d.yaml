# The belief graph with its default settings, for the table in docs/benchmarks.md.
episodes: 500
problem: beacons-2d
planners:
  - {type: belief-graph, updates: 450}
