# An example of a problem that is read from a .pomdp file. See docs/pomdp-files.md.
episodes: 30
steps: 60
problem: {type: pomdp-file, path: pump.pomdp}
filter: {particles: 1000}
planners:
  - qmdp
  - {type: belief-graph, updates: 500}
  - {type: despot, scenarios: 100, simulations: 30, depth: 20}
