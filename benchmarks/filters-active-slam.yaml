# Gaussian beliefs against particles in the search, at equal time. Every agent has an extended Kalman filter, so that all
# are scored by the same exact entropy. The settings were chosen on the seeds 101 and 102.
seed: 1
episodes: 300
problem: active-slam
filter: ekf
search:
  seconds: 0.01
  depth: 30
  finite-horizon: true
  observation-widening: {k: 1, alpha: 1}
planners:
  - policy
  - {type: pft-dpw, label: pft-dpw with ekf, particles: 2, exploration: 20}
  # Particles cannot estimate the entropy of 20 axes, so these searches do better when they ignore it.
  - {type: pft-dpw, label: pft-dpw with particles, belief: particles, particles: 5, reward: {estimator: none}}
  - {type: belief-graph, label: belief-graph with particles, belief: particles, reward: {estimator: none}}
