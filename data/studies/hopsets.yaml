# The exact hopset's lists have a fixed length below 104,976 vertices, so its bound needs larger graphs.
title: The two hopsets, up to two million vertices

graphs:
  - {name: star-fan, generate: star-fan, vertices: [128000, 512000, 2048000]}

runs:
  - {construction: shortest-paths, root: 0, paths: [hopset, multilevel]}

reference: []
