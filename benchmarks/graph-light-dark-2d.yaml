# Compares the belief graph, with and without a stored graph, with pft-dpw at the smallest depth that loses no reward.
# Make the stored graph first:
#   irpft learn benchmarks/graph-light-dark-2d.yaml --set episodes=300 --planner belief-graph --out light-dark-2d.knowledge
episodes: 1000
problem: light-dark-2d
planners:
  - {type: pft-dpw, depth: 5, simulations: 1000}
  - {type: belief-graph, updates: 400}
  - {type: belief-graph, label: with knowledge, updates: 40, knowledge: light-dark-2d.knowledge}
