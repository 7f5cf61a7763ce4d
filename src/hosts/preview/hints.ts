// What the editor says of a function while its formula is typed.

import type { Injector } from "@univerjs/core";
import { FunctionType, IDescriptionService, type IFunctionInfo } from "@univerjs/preset-sheets-core";
import type { FunctionMetadata, Metadata } from "./custom-functions";

function hint({ name, description = "", parameters }: FunctionMetadata): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: "",
      require: parameter.optional ? 0 : 1,
      repeat: 0,
    })),
  };
}

/** Offers the add-in's hints at once, and those of Excel's own functions when they arrive. No result needs either. */
export async function offerHints(injector: Injector, { functions }: Metadata): Promise<void> {
  const descriptions = injector.get(IDescriptionService);
  descriptions.registerDescriptions(functions.map(hint));
  try {
    const response = await fetch("univer/hints.json");
    descriptions.registerDescriptions((await response.json()) as IFunctionInfo[]);
  } catch (error) {
    console.warn("The hints for Excel's own functions did not load.", error);
  }
}
