# IR-PFT against PFT-DPW on Light Dark 2D, as in the paper
seed: 1
episodes: 100
steps: 10
problem: light-dark-2d
reward:
  estimator: boers
  entropy-weight: 10
search:
  simulations: 1000
  depth: 20
  exploration: 0.1
  action-widening: {k: 1, alpha: 0.1}
  observation-widening: {k: 1, alpha: 0.1}
  leaf: rollout
planners:
  - type: pft-dpw
  - type: ir-pft
    min-visits: 10
    fresh-first: false
sweep:
  search.particles: [5, 10, 15, 20]
