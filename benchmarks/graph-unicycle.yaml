# Compares the belief graph with pft-dpw, with budgets that take about the same time.
# The settings of pft-dpw were the best of nine that were tried on seed 101.
episodes: 500
problem: unicycle
filter: {particles: 30}
planners:
  - type: pft-dpw
    updates: 500
    depth: 3
    exploration: 10
    action-widening: {k: 8, alpha: 0.25}
    observation-widening: {k: 1, alpha: 0.3}
  - {type: belief-graph, updates: 450}
