# a robot with a heading, with and without rollout memory
# The sweep turns the whole world around. If angles are handled correctly, the expected scores do not change.
seed: 1
episodes: 50
problem: unicycle
filter:
  particles: 200
search:
  particles: 20
  simulations: 300
  depth: 5
  exploration: 10
  action-widening: {k: 4, alpha: 0.25}
  observation-widening: {k: 1, alpha: 0.3}
planners:
  - pft-dpw
  - {type: pft-dpw, label: pft-dpw with memory, leaf: memory}
sweep:
  problem.facing: [0, 3.14]
