# tree searches on Van der Pol Tag, with the settings of Sunberg and Kochenderfer (2018)
# The sweep compares the authors' random rollouts with rollouts that chase the target.
seed: 1
episodes: 40
problem: vdp-tag
filter:
  particles: 10000
search:
  depth: 10
planners:
  - type: pft-dpw
    particles: 20
    simulations: 12000
    exploration: 70
    action-widening: {k: 20, alpha: 0.04}
    observation-widening: {k: 8, alpha: 0.0117647}
    leaf: state-rollout
  - type: pomcpow
    simulations: 20000
    exploration: 110
    action-widening: {k: 30, alpha: 0.0333333}
    observation-widening: {k: 5, alpha: 0.01}
    leaf: rollout
sweep:
  problem.rollouts: [random, chasing]
