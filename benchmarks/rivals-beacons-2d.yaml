# Planners that the bundled study beacons-2d leaves out, for the table in docs/benchmarks.md.
# The search has the settings of that study, with fewer simulations.
episodes: 300
problem: beacons-2d
filter: {particles: 500}
planners:
  - {type: ipft, simulations: 250, depth: 10, exploration: 30, observation-widening: {k: 2, alpha: 0.4}}
