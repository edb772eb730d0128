# tree searches on Sub Hunt, with the settings of Sunberg and Kochenderfer (2018)
seed: 1
episodes: 50
problem: sub-hunt
filter:
  particles: 100000
search:
  particles: 20
  simulations: 1500
  depth: 20
  exploration: 100
  observation-widening: {k: 2, alpha: 0.1}
  leaf: qmdp-rollout
planners:
  - pft-dpw
  - ir-pft
  - type: pomcpow
    simulations: 20000
    exploration: 17
    observation-widening: {k: 6, alpha: 0.01}
    leaf: value
    choose: most-visited
  - type: pomcpow
    label: pomcpow retuned # our settings, for a tenth of the authors' planning time
    simulations: 35000
    exploration: 6
    observation-widening: {k: 3, alpha: 0.01}
    leaf: value
    choose: most-visited
