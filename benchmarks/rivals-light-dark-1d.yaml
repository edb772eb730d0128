# Planners that the bundled study light-dark-1d leaves out, for the table in docs/benchmarks.md.
# The observations are continuous and never repeat, so pomcp and despot cannot plan to gather information.
episodes: 300
problem: light-dark-1d
planners:
  - {type: adaops, seconds: 0.1}
  - {type: pomcp, simulations: 2000, exploration: 100, leaf: value}
  - {type: despot, scenarios: 50, simulations: 20, depth: 20}
  - qmdp
