# The rounds of the constructions on fixed schedules, which follow from n and the options alone.
# Their constants hide the power of n on small graphs, so these are large and sparse.
title: Fixed schedules, up to a million vertices

graphs:
  - {name: grid, generate: grid, vertices: [25600, 160000, 1000000]}

runs:
  - {construction: deterministic-spanner, k: [3, 4], method: [superclusters, naive], variant: paper}
  - {construction: deterministic-spanner, k: 4, id-bits: 40, method: superclusters, variant: paper}
  - {construction: deterministic-spanner, k: [2, 8], method: [superclusters, naive], variant: paper}
  - {construction: ruling-set, levels: [2, 3]}
  - {construction: near-additive, kappa: 4, rho: 0.4, variant: paper}

reference: []
