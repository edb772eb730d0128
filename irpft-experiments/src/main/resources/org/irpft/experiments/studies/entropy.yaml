# how far the Boers and KDE estimates are from a Kalman filter's exact entropy
# Without beacons the problem is linear and Gaussian, so the Kalman filter is exact.
# The estimator exact selects the filter ekf, which ignores the number of particles.
seed: 1
episodes: 100
record-steps: true
problem: {type: light-dark-2d, beacons: []}
planners: [random]
sweep:
  filter.particles: [20, 200]
  reward.estimator: [exact, boers, kde]
