# Planners that the bundled study light-dark-2d leaves out, for the table in docs/benchmarks.md.
# The search has the settings of that study, with fewer simulations.
episodes: 300
problem: light-dark-2d
planners:
  - {type: ipft, simulations: 500, depth: 10, exploration: 30, action-widening: {k: 3, alpha: 0.25}, observation-widening: {k: 2, alpha: 0.4}}
