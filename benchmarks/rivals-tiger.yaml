# Planners that the bundled study tiger leaves out, for the table in docs/benchmarks.md.
episodes: 300
steps: 100
problem: tiger
filter: {particles: 1000}
planners:
  - {type: adaops, updates: 300, depth: 6}
  - {type: pomcp, simulations: 1000, depth: 1, exploration: 50, leaf: value}
  - {type: despot, scenarios: 500, simulations: 10, depth: 3, finite-horizon: true, largest-reward: 10}
  - qmdp
