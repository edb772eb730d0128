# The planners that the bundled study leaves out. Checks are free, so a deep tree with noisy values dithers; that of
# pft-dpw is one step deep, and averages rollouts.
episodes: 300
problem: rock-sample
filter: {particles: 1000}
planners:
  - {type: pft-dpw, updates: 10000, simulations: none, depth: 40, exploration: 10, observation-widening: {k: 1, alpha: 1}}
  - {type: pomcpow, simulations: 2000, depth: 15, exploration: 5}
  - {type: pomcp, simulations: 2000, depth: 15, exploration: 5}
  - {type: adaops, updates: 3000}
  - qmdp
