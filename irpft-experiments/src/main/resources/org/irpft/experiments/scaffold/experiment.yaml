seed: 1
episodes: 50
steps: 15
record-steps: true # writes steps.csv, and plots reward and entropy over time
problem:
  type: "{{name}}"
  goal: 5
reward:
  estimator: boers # or kde, or none
  entropy-weight: 1
search:
  particles: 20
  simulations: 300
  depth: 6
  exploration: 10
planners: # the first is the baseline
  - pft-dpw
  - {type: ir-pft, min-visits: 2}
  - {type: belief-graph, updates: 500}
  - random
