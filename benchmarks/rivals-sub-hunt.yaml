# Planners that the bundled study sub-hunt leaves out, for the table in docs/benchmarks.md.
# The observations are continuous and never repeat, so pomcp and despot cannot plan to gather information.
episodes: 300
problem: sub-hunt
filter: {particles: 10000}
planners:
  - {type: adaops, updates: 5000}
  - {type: pomcp, simulations: 2000, exploration: 17, leaf: value}
  - {type: despot, scenarios: 50, simulations: 20, depth: 20}
  - qmdp
