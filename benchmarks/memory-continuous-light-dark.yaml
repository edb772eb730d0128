# Compares pft-dpw with and without rollout memory. On seed 100, depth 3 was the best for both planners,
# and without memory depth 1 lost no reward.
seed: 2
episodes: 2000
problem: continuous-light-dark
search: {particles: 20, simulations: 1000, depth: 3, exploration: 30}
planners:
  - {type: pft-dpw, label: memory, leaf: memory}
  - {type: pft-dpw, label: depth 3}
  - {type: pft-dpw, label: depth 1, depth: 1}
