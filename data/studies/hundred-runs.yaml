# 100 runs on graphs of 1,000 vertices, to be timed beside one build.
title: A hundred small runs

graphs:
  - {name: geometric, generate: geometric, vertices: 1000, degree: 16, seed: 1..3}
  - {name: random, generate: random, vertices: 1000, degree: 16, seed: [1, 2]}

runs:
  - {construction: light-spanner, k: [2, 3], epsilon: 0.5}

seeds: 1..10
