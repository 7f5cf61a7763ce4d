// One trial wedge by plain means, to check the product's search: trace the plane, sum the polygon, solve two equations.

const DEGREE = Math.PI / 180;
const { cos, sin, tan } = Math;

/** The integral from 0 to `reach` of rows of x, q. */
function surchargeUpTo(rows, reach) {
  let total = 0;
  for (let i = 1; i < rows.length; i++) {
    const [[x0, q0], [x1, q1]] = [rows[i - 1], rows[i]];
    const end = Math.min(x1, reach);
    if (end > x0) total += (end - x0) * (q0 + ((q1 - q0) * (end - x0)) / (2 * (x1 - x0)));
  }
  return total;
}

/**
 * The thrust on the plane at `angle` degrees, or `undefined` where it never leaves the ground or the wall cannot act on
 * it. `side` is 1 for active and −1 for passive. `ground` is rows of x, y.
 */
function thrustOnPlane(site, angle, side) {
  const { gamma, H, kh, kv = 0, ground, cohesion = 0, adhesion = 0, surcharge = [], lineLoads = [], crack = 0 } = site;
  const [alpha, phi, delta, theta] = [angle, site.phi, site.delta, site.batter ?? 0].map((degrees) => degrees * DEGREE);
  const heel = [H * tan(theta), -H];
  const points = [...ground, [1e13, ground.at(-1)[1]]];
  const above = ([x, y]) => (y - heel[1]) * cos(alpha) - (x - heel[0]) * sin(alpha);

  let exit;
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    if (above(a) > 0 === above(b) > 0) continue;
    const share = above(a) / (above(a) - above(b));
    const point = [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
    const length = (point[0] - heel[0]) * cos(alpha) + (point[1] - heel[1]) * sin(alpha);
    if (length > 0 && !(exit?.length < length)) exit = { point, length, count: i };
  }
  if (!exit) return undefined;

  const outline = [heel, ...points.slice(0, exit.count), exit.point];
  const area = outline.reduce((sum, [x, y], i) => sum + (x * outline.at(i - 1)[1] - y * outline.at(i - 1)[0]) / 2, 0);
  const carried = lineLoads.reduce((sum, [x, load]) => sum + (x <= exit.point[0] ? load : 0), 0);
  const weight = gamma * area + surchargeUpTo(surcharge, exit.point[0]) + carried;
  const [C, Ca] = [side * cohesion * (1 - crack / (2 * H)) * exit.length, (side * adhesion * H) / cos(theta)];

  // The thrust and the reaction on the plane balance the other forces, horizontally and vertically.
  const other = [
    -side * kh * weight + C * cos(alpha) - Ca * sin(theta),
    -(1 - kv) * weight + C * sin(alpha) + Ca * cos(theta),
  ];
  const thrust = [cos(theta + side * delta), sin(theta + side * delta)];
  const reaction = [-sin(alpha - side * phi), cos(alpha - side * phi)];
  const determinant = thrust[0] * reaction[1] - thrust[1] * reaction[0];
  return determinant > 1e-9 ? (other[1] * reaction[0] - other[0] * reaction[1]) / determinant : undefined;
}

/** The worst thrust of `count` evenly spaced planes, and of those just either side of each angle in `also`. */
function scan(site, side, count, also = []) {
  const face = 90 + (site.batter ?? 0);
  const even = Array.from({ length: count }, (_, i) => -90 + ((face + 90) * (i + 0.47)) / count);
  const angles = [...even, ...also.flatMap((angle) => [angle - 1e-7, angle + 1e-7])].filter((angle) => angle < face);
  const thrusts = angles.map((angle) => thrustOnPlane(site, angle, side)).filter((thrust) => thrust !== undefined);
  return side * thrusts.reduce((worst, thrust) => Math.max(worst, side * thrust), -Infinity);
}

module.exports = { scan, thrustOnPlane };
