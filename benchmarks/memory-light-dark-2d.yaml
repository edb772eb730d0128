# Compares pft-dpw with rollout memory against plain pft-dpw at four depths. The planner with memory comes first,
# so that it is the baseline of every paired comparison. Its depth and budget were chosen on seed 100.
seed: 2
episodes: 2000
problem: light-dark-2d
search:
  particles: 20
  simulations: 1000
  exploration: 30
  action-widening: {k: 3, alpha: 0.25}
  observation-widening: {k: 2, alpha: 0.4}
planners:
  - {type: pft-dpw, label: memory, leaf: memory, depth: 10, simulations: 950}
  - {type: pft-dpw, label: depth 10, depth: 10}
  - {type: pft-dpw, label: depth 6, depth: 6}
  - {type: pft-dpw, label: depth 5, depth: 5}
  - {type: pft-dpw, label: depth 4, depth: 4}
