# The belief graph against pft-dpw in about equal time. The tree has the better of two widenings, on seed 101.
episodes: 500
problem: vdp-tag
filter: {particles: 2000}
planners:
  - type: pft-dpw
    simulations: 2500
    exploration: 70
    action-widening: {k: 12, alpha: 0.04}
    observation-widening: {k: 5, alpha: 0.0117647}
    leaf: state-rollout
  - {type: belief-graph, updates: 2000}
sweep:
  problem.rollouts: [random, chasing]
