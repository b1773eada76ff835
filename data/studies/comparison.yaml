# A comparison as a paper would make it: several families, instances and seeds, with shuffled ids.
# Its folder paper/ has the tables and figures.
title: Spanners on four families

graphs:
  - {name: geometric, generate: geometric, vertices: 600, degree: [10, 20, 40], seed: 1..5}
  - {name: small world, generate: small-world, vertices: 600, weights: exponential, seed: 1..5}
  - {name: hyperbolic, generate: hyperbolic, vertices: [300, 600, 1200], seed: 1..5}
  - {name: bipartite, generate: bipartite, vertices: 600, weights: integer, seed: 1..5}

runs:
  - {construction: light-spanner, stretch: [2, 3, 5]}
  - {construction: baswana-sen, k: [2, 3]}
  - {construction: three-spanner}

seeds: 1..2
shuffle-ids: true
time-limit: 5m
