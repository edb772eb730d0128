# the settings of Sunberg and Kochenderfer (2018)
seed: 1
episodes: 100
problem: light-dark-1d
filter:
  particles: 10000
search:
  particles: 20
  simulations: 1500
  depth: 20
  exploration: 100
  observation-widening: {k: 4, alpha: 0.1}
  leaf: qmdp-rollout
planners:
  - pft-dpw
  - ir-pft
  - type: pomcpow
    simulations: 12000
    exploration: 90
    observation-widening: {k: 5, alpha: 0.0666667}
    leaf: value
