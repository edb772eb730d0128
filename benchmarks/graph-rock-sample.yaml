# The belief graph at its defaults, against the policy that guides it.
episodes: 500
problem: rock-sample
planners:
  - policy
  - {type: belief-graph, updates: 2000}
