# The planners that the bundled study leaves out. Observations never repeat, so pomcp and despot cannot do well.
episodes: 300
problem: sub-hunt
filter: {particles: 10000}
planners:
  - {type: adaops, updates: 5000}
  - {type: pomcp, simulations: 2000, exploration: 17, leaf: value}
  - {type: despot, scenarios: 50, simulations: 20, depth: 20}
  - qmdp
