# The other tree searches, with the settings that pft-dpw has in graph-unicycle.yaml.
episodes: 300
problem: unicycle
filter: {particles: 30}
search: {depth: 3, exploration: 10, action-widening: {k: 8, alpha: 0.25}, observation-widening: {k: 1, alpha: 0.3}}
planners:
  - {type: ir-pft, updates: 500}
  - {type: ipft, updates: 500}
  - {type: pomcpow, simulations: 2000}
