# The belief graph at its defaults.
episodes: 500
problem: beacons-2d
planners:
  - {type: belief-graph, updates: 450}
