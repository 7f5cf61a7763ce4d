const { bareRows, formula, varying } = require("../measure");

module.exports = function* sites() {
  for (const id of ["LOGSPIRAL.KAE", "LOGSPIRAL.KPE"]) {
    const rows = 1000;
    const work = formula(id, 35, 23, varying(rows, 0, 0.3));
    yield { name: id, value: bareRows(work, rows), unit: "bare rows", budget: 500 };
  }
};
