# a robot maps ten landmarks on its way to a goal, planning over Gaussian beliefs
seed: 1
episodes: 20
problem: active-slam
filter: ekf
planners:
  - policy
  - type: pft-dpw
    updates: 4000
    depth: 30
    finite-horizon: true
    particles: 2
    exploration: 20
    observation-widening: {k: 1, alpha: 1}
