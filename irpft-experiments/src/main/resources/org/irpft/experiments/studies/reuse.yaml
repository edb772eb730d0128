# score against planning cost for subtree reuse, rollout memory and the belief graph
seed: 1
episodes: 50
problem: light-dark-2d
search:
  particles: 20
  exploration: 30
  action-widening: {k: 3, alpha: 0.25}
  observation-widening: {k: 2, alpha: 0.4}
planners:
  - {type: pft-dpw, label: pft-dpw depth 10}
  - {type: pft-dpw, label: pft-dpw depth 4, depth: 4}
  - {type: ir-pft, label: ir-pft ordered, min-visits: 2}
  - {type: ir-pft, label: ir-pft mixture, min-visits: 2, likelihood: mixture, min-likelihood-ratio: 0.1}
  - {type: pft-dpw, label: memory of the step, leaf: {type: memory, keep: step}}
  - {type: pft-dpw, label: memory of the episode, leaf: memory}
  - {type: belief-graph, label: graph of the step, keep: step}
  - {type: belief-graph, label: graph of the episode}
sweep:
  search.updates: [100, 300, 1000, 3000]
