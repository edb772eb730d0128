# pft-dpw with the settings of Lim et al. (arXiv 2210.05015), and qmdp for comparison.
seed: 1
episodes: 300
problem: sub-hunt
filter: {particles: 10000}
planners:
  - {type: pft-dpw, particles: 79, seconds: 0.1, depth: 20, exploration: 85.43, selection: {type: polynomial, beta: 0.0845}, observation-widening: {k: 9.62, alpha: 0.08}, leaf: qmdp-rollout}
  - qmdp
