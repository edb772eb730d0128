# Shows that ir-pft can score less than pft-dpw, and that effective-visits prevents the loss. See docs/reuse.md.
episodes: 1500
problem: continuous-light-dark
filter: {particles: 500}
search: {simulations: 3000, depth: 30, exploration: 100, observation-widening: {k: 4, alpha: 0.1}}
planners:
  - pft-dpw
  - ir-pft
  - {type: ir-pft, label: effective visits, effective-visits: true}
