# five planners on the IR-PFT paper's problem, with wider trees than the paper's
seed: 1
episodes: 200
problem: light-dark-2d
search:
  particles: 20
  simulations: 1000
  depth: 10
  exploration: 30
  action-widening: {k: 3, alpha: 0.25}
  observation-widening: {k: 2, alpha: 0.4}
planners:
  - pft-dpw
  - {type: ir-pft, min-visits: 2}
  - {type: pft-dpw, label: pft-dpw with memory, leaf: memory}
  - pomcpow
  - random
