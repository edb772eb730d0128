# IPFT and other tree searches, with the settings of Fischer and Tas (2020)
# The sweep sets the length of the long step to 3 and to 10.
seed: 1
episodes: 30
problem: continuous-light-dark
filter:
  particles: 10000
search:
  particles: 20
  simulations: 15000
  depth: 30
  exploration: 100
  observation-widening: {k: 4, alpha: 0.1}
  leaf: rollout
planners:
  - pft-dpw
  - ir-pft
  - type: ipft
    simulations: 3000
    observation-widening: {k: 5, alpha: 0.05}
    reward:
      estimator: {type: kde, over: resampled}
      information-gain: 60
sweep:
  problem.long-step: [3, 10]
