# Planners that the bundled study laser-tag leaves out, for the table in docs/benchmarks.md.
# pft-dpw and pomcpow have the settings of Sunberg and Kochenderfer (2018).
episodes: 300
problem: laser-tag
filter: {particles: 10000}
search: {depth: 90, exploration: 26, observation-widening: {k: 4, alpha: 0.0285714}}
planners:
  - {type: pft-dpw, simulations: 500, leaf: qmdp-rollout}
  - {type: pomcpow, simulations: 5000, leaf: value, choose: most-visited}
  - {type: adaops, updates: 1000}
