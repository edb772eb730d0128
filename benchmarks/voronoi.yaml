# Compares Voronoi progressive widening with plain sampling of new actions, at the same budget.
seed: 1
episodes: 300
problem: vdp-tag
filter: {particles: 10000}
search: {depth: 10, simulations: 4000, exploration: 110, action-widening: {k: 30, alpha: 0.0333333}, observation-widening: {k: 5, alpha: 0.01}, leaf: rollout}
planners:
  - pomcpow
  - {type: pomcpow, label: voronoi, proposal: voronoi}
