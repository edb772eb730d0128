# The belief graph at its defaults.
episodes: 500
problem: sub-hunt
planners:
  - {type: belief-graph, updates: 5000}
