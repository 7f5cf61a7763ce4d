import type { Injector } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  SuffixNodeFactory,
  ValueNodeFactory,
  ValueObjectFactory,
} from "@univerjs/preset-sheets-core";

export function arrayOf(values: BaseValueObject[][]): ArrayValueObject {
  const size = { rowCount: values.length, columnCount: values[0].length };
  return ArrayValueObject.create({ calculateValueList: values, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}

/** The cells that the formula in `anchor` spills into, from this calculation if it has been recalculated. */
function spillOf(anchor: unknown): BaseValueObject {
  if (!(anchor instanceof BaseReferenceObject) || !anchor.isCell()) return ErrorValueObject.create(ErrorType.REF);
  const { startRow, startColumn } = anchor.getRangePosition();
  const first = anchor.getCellByPosition(startRow, startColumn);
  const isFresh = anchor.getCurrentRuntimeSheetData()?.getValue(startRow, startColumn);
  const spills = isFresh
    ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
    : anchor.getCurrentActiveArrayFormulaRange();
  const spill = spills?.[startRow]?.[startColumn];
  if (!spill || first.getValue() === ErrorType.SPILL) return first;
  return arrayOf(
    Array.from({ length: spill.endRow - startRow + 1 }, (_, down) =>
      Array.from({ length: spill.endColumn - startColumn + 1 }, (_, across) =>
        anchor.getCellByPosition(startRow + down, startColumn + across),
      ),
    ),
  );
}

function arrayConstant(token: string): BaseValueObject {
  const rows: BaseValueObject[][] = [[]];
  for (const [, item, separator] of token.slice(1).matchAll(/((?:"[^"]*"|[^",;}])*)([,;}])/g)) {
    const text = item.trim();
    rows[rows.length - 1].push(ValueObjectFactory.createNumberLiteral(text) ?? ValueObjectFactory.create(text));
    if (separator === ";") rows.push([]);
  }
  const isRagged = rows.some((row) => row.length !== rows[0].length);
  return isRagged ? ErrorValueObject.create(ErrorType.VALUE) : arrayOf(rows);
}

/** Mends two things that Univer parses and gets wrong: `A1#` is always an error, and `{"0,15"}` splits at its comma. */
export function addExcelSyntax(injector: Injector): void {
  const suffixes = injector.get(SuffixNodeFactory);
  const createSuffix = suffixes.checkAndCreateNodeType.bind(suffixes);
  suffixes.checkAndCreateNodeType = (token) => {
    const node = createSuffix(token);
    if (node?.getToken() !== "#") return node;
    node.execute = () => node.setValue(spillOf(node.getChildren()[0]?.getValue()));
    // Under any other name, Univer makes the formula depend on the anchor cell, as it should.
    node.getToken = () => "spill";
    return node;
  };

  const values = injector.get(ValueNodeFactory);
  const createValue = values.create.bind(values);
  values.create = (token) => {
    const node = createValue(token);
    if (token.startsWith("{")) node.execute = () => node.setValue(arrayConstant(token));
    return node;
  };
}
