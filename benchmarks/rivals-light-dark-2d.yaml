# The planner that the bundled study leaves out, with that study's settings.
episodes: 300
problem: light-dark-2d
planners:
  - {type: ipft, simulations: 500, depth: 10, exploration: 30, action-widening: {k: 3, alpha: 0.25}, observation-widening: {k: 2, alpha: 0.4}}
