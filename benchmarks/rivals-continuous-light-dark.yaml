# Planners that the bundled study continuous-light-dark leaves out, for the table in docs/benchmarks.md.
episodes: 300
problem: {type: continuous-light-dark, long-step: 3}
filter: {particles: 2000}
planners:
  - {type: adaops, updates: 2000, depth: 20, largest-reward: 100}
  - {type: pomcpow, simulations: 5000, depth: 20, exploration: 100, observation-widening: {k: 4, alpha: 0.1}}
