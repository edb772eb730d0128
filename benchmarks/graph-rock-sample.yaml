# Compares the belief graph, at its default settings, with the problem's rollout policy, which also guides the graph.
episodes: 500
problem: rock-sample
planners:
  - policy
  - {type: belief-graph, updates: 2000}
