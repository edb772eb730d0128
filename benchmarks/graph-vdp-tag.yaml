# Compares the belief graph with pft-dpw, with budgets that take about the same time.
# The widening of pft-dpw was the better of two that were tried on seed 101.
# The problem gives the graph a hint (head for the target). Only the chasing rollouts give pft-dpw similar knowledge.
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
