# Planners that the bundled study rock-sample leaves out, for the table in docs/benchmarks.md.
# Checking a rock costs nothing, so a deep tree with noisy values keeps checking and does not move on.
# pft-dpw therefore makes a new child at every visit: its tree is one step deep, and it averages rollouts.
episodes: 300
problem: rock-sample
filter: {particles: 1000}
planners:
  - {type: pft-dpw, updates: 10000, simulations: none, depth: 40, exploration: 10, observation-widening: {k: 1, alpha: 1}}
  - {type: pomcpow, simulations: 2000, depth: 15, exploration: 5}
  - {type: pomcp, simulations: 2000, depth: 15, exploration: 5}
  - {type: adaops, updates: 3000}
  - qmdp
