# tree searches on Light Dark 1D, with the settings of Sunberg and Kochenderfer (2018)
seed: 1
episodes: 50
problem: light-dark-1d
filter:
  particles: 10000
search:
  particles: 20
  simulations: 3500
  depth: 20
  exploration: 100
  observation-widening: {k: 4, alpha: 0.1}
  leaf: qmdp-rollout
planners:
  - pft-dpw
  - ir-pft
  - type: pomcpow
    simulations: 30000
    exploration: 90
    observation-widening: {k: 5, alpha: 0.0666667}
    leaf: value
    choose: most-visited # the authors take the action with the largest Q; see docs/benchmarks.md
