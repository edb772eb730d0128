# navigation with a cost on entropy; there is no published score to compare with
seed: 1
episodes: 100
problem: beacons-2d
filter:
  particles: 500
search:
  particles: 20
  simulations: 500
  depth: 10
  exploration: 30
  observation-widening: {k: 2, alpha: 0.4}
planners:
  - pft-dpw
  - {type: ir-pft, min-visits: 1}
  - pomcpow
  - random
