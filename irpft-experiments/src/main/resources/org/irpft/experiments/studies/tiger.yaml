# tree searches on Tiger, whose optimal value is 19.371
seed: 1
episodes: 50
steps: 100
problem: tiger
filter:
  particles: 1000
search:
  particles: 20
  simulations: 600
  depth: 4
  exploration: 60
  observation-widening: {k: 1, alpha: 1}
  leaf: qmdp-rollout
planners:
  - pft-dpw
  - ir-pft
  - {type: pomcpow, simulations: 8000, depth: 6, exploration: 80, backup: max, leaf: zero, observation-widening: {k: 4, alpha: 0.7}}
