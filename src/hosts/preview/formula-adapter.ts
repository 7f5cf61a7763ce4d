import type { Injector, Nullable } from "@univerjs/core";
import {
  type ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import { CellError, ErrorCode, type FunctionMetadata, type Implementation, type Metadata } from "./custom-functions";
import { arrayOf } from "./excel-syntax";

type Value = Nullable<BaseValueObject>;

function gridOf(argument: BaseValueObject): Value[][] {
  if (!argument.isArray()) return [[argument]];
  const array = argument as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => array.get(row, column)),
  );
}

function toArgument(value: Value): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? new CellError(String(value.getValue())) : value.getValue();
}

/** As in Excel, only #VALUE! and #N/A keep a message. It travels to the cell as custom data. */
function toError({ code, message }: CellError): BaseValueObject {
  const error = new ErrorValueObject(code as ErrorType);
  const isShown = message && (code === ErrorCode.invalidValue || code === ErrorCode.notAvailable);
  return isShown ? error.withCustomData({ message }) : error;
}

function toValue(result: unknown): BaseValueObject {
  if (result instanceof CellError) return toError(result);
  if (typeof result === "string") return StringValueObject.create(result);
  if (typeof result === "boolean") return BooleanValueObject.create(result);
  if (typeof result === "number" && Number.isFinite(result)) return NumberValueObject.create(result);
  return toError(new CellError(ErrorCode.invalidNumber));
}

function toResult(result: unknown): BaseValueObject {
  if (!Array.isArray(result)) return toValue(result);
  const values = (result as unknown[][]).map((row) => row.map(toValue));
  return values.length * values[0].length === 1 ? values[0][0] : arrayOf(values);
}

/**
 * Calls a custom function as Excel does. Univer's own `registerFunction` would turn blanks and omitted arguments into
 * 0, and read text such as "5%" in a result as a number.
 */
class ExcelFunction extends BaseFunction {
  constructor(
    private readonly metadata: FunctionMetadata,
    private readonly implementation: Implementation,
    private readonly takesErrors: boolean,
  ) {
    super(metadata.name);
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject {
    const { name, parameters } = this.metadata;
    // Excel refuses to enter such a formula at all.
    if (given.length > parameters.length || parameters[given.length]?.optional === false) {
      const signature = parameters.map((each) => (each.optional ? `[${each.name}]` : each.name)).join(", ");
      const fault = given.length > parameters.length ? "many" : "few";
      return toError(new CellError(ErrorCode.invalidValue, `Too ${fault} arguments for ${name}(${signature}).`));
    }

    const grids = given.map((argument) => (argument.isNull() ? null : gridOf(argument)));
    const inherited = this.takesErrors ? undefined : grids.flat(2).find((value) => value?.isError());
    if (inherited) return inherited;

    const args = parameters.map(({ dimensionality }, index) => {
      const rows = grids[index]?.map((row) => row.map(toArgument));
      return rows ? (dimensionality === "matrix" ? rows : rows[0][0]) : null;
    });
    try {
      return toResult(this.implementation(...args, { functionName: name }));
    } catch (error) {
      return toError(error instanceof CellError ? error : new CellError());
    }
  }
}

/** Offers every function that is both described in functions.json and associated by functions.js. */
export function registerFunctions(
  injector: Injector,
  metadata: Metadata,
  implementations: Map<string, Implementation>,
) {
  const executors = metadata.functions.flatMap((each) => {
    const implementation = implementations.get(each.id);
    const parameters = each.parameters.map((parameter) => ({ optional: false, ...parameter }));
    const takesErrors = metadata.allowCustomDataForDataTypeAny ?? false;
    return implementation ? [new ExcelFunction({ ...each, parameters }, implementation, takesErrors)] : [];
  });
  injector.get(IFunctionService).registerExecutors(...executors);
}
