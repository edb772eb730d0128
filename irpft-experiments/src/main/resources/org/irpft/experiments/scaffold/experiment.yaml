seed: 1
episodes: 50
steps: 15
record-steps: true # also writes steps.csv, and plots the reward and the entropy over time
problem:
  type: "{{name}}"
  goal: 5
reward:
  estimator: boers # how entropy is estimated: boers, kde, or none for no entropy in the reward
  entropy-weight: 1 # each step costs this weight times the entropy of the belief
search: # settings for every planner that has these keys
  particles: 20
  simulations: 300
  depth: 6
  exploration: 10
planners: # the first planner is the baseline, with which the others are compared
  - pft-dpw
  - {type: ir-pft, min-visits: 2}
  - {type: belief-graph, updates: 500}
  - random
