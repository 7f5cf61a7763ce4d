const fc = require("fast-check");
const { blocksOf } = require("../../src/hosts/common/blocks");
const { freeSheetName } = require("../../src/hosts/common/sheet-rules");

test("any wish gives a legal name that is not taken, however often it is asked for", () => {
  const wish = fc.string({ unit: fc.constantFrom(..."aA '[]:/\\?*\n(2)é🧱"), maxLength: 45, size: "max" });
  fc.assert(
    fc.property(fc.oneof(wish, fc.constant("history")), (text) => {
      const taken = ["History"];
      for (let count = 0; count < 11; count++) {
        const name = freeSheetName(text, taken.slice(1));
        expect(name).toMatch(/^(?!['\s])[^\\/?*:[\]\n]{1,31}(?<!['\s])$/);
        expect(name.isWellFormed()).toBe(true);
        expect(taken.map((each) => each.toUpperCase())).not.toContain(name.toUpperCase());
        taken.push(name);
      }
    }),
  );
});

test("blocks cover exactly the cells that have the property, each once", () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.constantFrom(null, "a", "a", "b"))), (grid) => {
      const rows = grid.map((cells) => cells.map((value) => value && { value }));
      const painted = grid.map((cells) => cells.map(() => null));
      for (const { row, column, rowCount, columnCount, value } of blocksOf(rows, (cell) => cell.value)) {
        for (const cells of painted.slice(row, row + rowCount)) {
          for (let index = column; index < column + columnCount; index++) cells[index] = (cells[index] ?? "") + value;
        }
      }
      expect(painted).toEqual(grid);
    }),
  );
});
