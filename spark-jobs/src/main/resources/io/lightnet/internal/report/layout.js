// Places vertices so that distances on the page follow those in the graph: stochastic gradient
// descent on the stress of the edges and of the distances to a few pivots. The draws are seeded.

const PIVOTS = 50;
const SWEEPS = 40;

function distancesFrom(source, neighbours) {
  const distance = new Float64Array(neighbours.length).fill(Infinity);
  distance[source] = 0;
  const queue = new Set([source]);
  for (const u of queue) {
    queue.delete(u);
    for (const [v, length] of neighbours[u]) {
      if (distance[u] + length < distance[v]) {
        distance[v] = distance[u] + length;
        queue.add(v);
      }
    }
  }
  return distance;
}

// Springs [u, v, length, share]: u takes that share of each correction, and v the rest.
function springsOf(count, ends, lengths, random) {
  const neighbours = d3.range(count).map(() => []);
  const shortest = Math.max(1, (d3.median(lengths) ?? 0) / 10);
  const springs = lengths.map((length, i) => [ends[2 * i], ends[2 * i + 1], Math.max(shortest, length), 0.5]);
  for (const [u, v, length] of springs) {
    neighbours[u].push([v, length]);
    neighbours[v].push([u, length]);
  }
  const pivots = d3.shuffler(random)(d3.range(count)).slice(0, PIVOTS);
  const distances = pivots.map((pivot) => distancesFrom(pivot, neighbours));
  const apart = d3.max(distances, (all) => d3.max(all.filter(Number.isFinite))) || 1;
  pivots.forEach((pivot, i) => distances[i].forEach((distance, u) => {
    if (u !== pivot) springs.push([u, pivot, Number.isFinite(distance) ? distance : 0.7 * apart, 1]);
  }));
  return springs;
}

function layOut(count, ends, lengths) {
  const random = d3.randomLcg(0.5);
  const springs = d3.shuffler(random)(springsOf(count, ends, lengths, random));
  const [shortest = 1, longest = 1] = d3.extent(springs, (spring) => spring[2]);
  const x = Float64Array.from({ length: count }, () => random() * longest);
  const y = Float64Array.from({ length: count }, () => random() * longest);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const rate = longest ** 2 * (0.1 * (shortest / longest) ** 2) ** (sweep / (SWEEPS - 1));
    for (const [u, v, length, share] of springs) {
      const dx = x[u] - x[v];
      const dy = y[u] - y[v];
      const now = Math.sqrt(dx * dx + dy * dy) || 1;
      const pull = (Math.min(1, rate / length ** 2) * (now - length)) / now;
      x[u] -= share * pull * dx;
      y[u] -= share * pull * dy;
      x[v] += (1 - share) * pull * dx;
      y[v] += (1 - share) * pull * dy;
    }
  }
  return upright(d3.zip(x, y));
}

// Turns the points so that the box around them is smallest.
function upright(points) {
  const turned = d3.range(0, Math.PI / 2, Math.PI / 180).map((angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return points.map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]);
  });
  const span = (all, axis) => d3.max(all, (p) => p[axis]) - d3.min(all, (p) => p[axis]);
  return d3.least(turned, (all) => span(all, 0) * span(all, 1));
}
