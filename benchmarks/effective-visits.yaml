# Why ir-pft can lose reward, and the key that mends it.
episodes: 1500
problem: continuous-light-dark
filter: {particles: 500}
search: {simulations: 3000, depth: 30, exploration: 100, observation-widening: {k: 4, alpha: 0.1}}
planners:
  - pft-dpw
  - ir-pft
  - {type: ir-pft, label: effective visits, effective-visits: true}
