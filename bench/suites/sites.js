const { bareRows, formula, varying } = require("../measure");

/** A kh sweep under rolling ground and a varying surcharge. Nearly all of the ground is in sight of the heel. */
function wedgeCost(points, rows) {
  const ground = Array.from({ length: points }, (_, i) => {
    const x = (30 * i) / (points - 1);
    return [x, 0.05 * x + 0.15 * Math.sin(x)];
  });
  const surcharge = [
    [0, 10],
    [30, 40],
  ];
  return bareRows(formula("WEDGE.PAE", 18, 6, 34, 17, varying(rows, 0, 0.3), 0, ground, 5, 5, 2, surcharge), rows);
}

module.exports = function* sites() {
  const unit = "bare rows";
  yield { name: "WEDGE.PAE, 10 ground points", value: wedgeCost(10, 20_000), unit, budget: 15 };
  const thousand = wedgeCost(1000, 2000);
  yield { name: "WEDGE.PAE, 1,000 ground points", value: thousand, unit, budget: 200 };
  yield { name: "WEDGE.PAE, 10,000 ground points", value: wedgeCost(10_000, 2000), unit, budget: 13 * thousand };

  for (const name of ["LOGSPIRAL.KAE", "LOGSPIRAL.KPE"]) {
    const rows = 1000;
    yield { name, value: bareRows(formula(name, 35, 23, varying(rows, 0, 0.3)), rows), unit, budget: 500 };
  }
};
