# The planners that the bundled study leaves out. Observations never repeat, so pomcp and despot cannot do well.
episodes: 300
problem: light-dark-1d
planners:
  - {type: adaops, seconds: 0.1}
  - {type: pomcp, simulations: 2000, exploration: 100, leaf: value}
  - {type: despot, scenarios: 50, simulations: 20, depth: 20}
  - qmdp
