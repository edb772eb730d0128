# two searches on RockSample(7, 8), and the rollout policy that guides them
seed: 1
episodes: 30
problem: rock-sample
filter:
  particles: 10000
planners:
  - policy
  - {type: belief-graph, updates: 2000}
  - {type: despot, scenarios: 100, lambda: 0, seconds: 0.1}
