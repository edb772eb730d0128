# planners beside the optimal value of 19.371
seed: 1
episodes: 100
steps: 100
problem: tiger
filter:
  particles: 1000
search:
  particles: 100
  simulations: 1000
  depth: 5
  exploration: 50
  leaf: zero
planners:
  - pft-dpw
  - ir-pft
  - pomcpow
