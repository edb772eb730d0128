# Compares pft-dpw with and without rollout memory. On seed 100, the depths 1, 2, 3 and 5 all scored less than depth 10.
seed: 2
episodes: 2000
problem: beacons-2d
search: {particles: 20, simulations: 1000, depth: 10, exploration: 30}
planners:
  - {type: pft-dpw, label: memory, leaf: memory}
  - {type: pft-dpw, label: depth 10}
