# a robot maps ten landmarks on its way to a goal, planning over Gaussian beliefs
seed: 1
episodes: 20
problem: active-slam
filter: ekf
planners:
  - policy
  - {type: pft-dpw, simulations: 100, depth: 30, finite-horizon: true, particles: 4}
