const fc = require("fast-check");

/** A number spread evenly between two bounds, which fast-check's own doubles are not. The bounds do occur. */
const between = (low, high) =>
  fc.integer({ min: 0, max: 100_000 }).map((step) => low + ((high - low) * step) / 100_000);

/** Any accepted phi, delta, kh, kv, slope and batter, with the slope within phi. */
const wedge = fc
  .tuple(between(5, 60), between(-1, 1), between(0, 0.9), between(-0.5, 0.5), between(-1, 1), between(-45, 45))
  .map(([phi, share, kh, kv, steepness, batter]) => [phi, share * phi, kh, kv, steepness * phi, batter]);

module.exports = { between, wedge };
