import { MSE } from "../core";
import { block, tabulateBlock } from "./adapter";

/**
 * Checks a reinforced soil wall, or a schedule of them, as one block: sliding, overturning, eccentricity and bearing.
 * @customfunction MSE.CHECK MSE.CHECK
 * @remarks The face is upright, the ground level and the fill drained. It takes the peak acceleration, not kh. Sliding
 * uses the lesser of phiBase and phiReinforced. Given layers, the verdict also covers their rupture and pullout.
 * MSE.LAYERS takes the same block of inputs, and shows each layer.
 * @example =MSE.CHECK({"H",8;"L",6.4;"gamma",18;"phi",30;"gammaReinforced",20;"phiReinforced",34;"phiBase",30;"pga",0.2}, {"verdict";"governing";"fsSliding";"fsOverturning"})
 */
export function mseCheck(inputs: unknown[][], results?: unknown[][], layers?: unknown[][]): unknown[][] {
  return block(MSE.CHECK, inputs, results, { layers });
}

/**
 * Table of the layers of a reinforced soil wall: static, dynamic and total tension, with rupture and pullout checks.
 * @customfunction MSE.LAYERS MSE.LAYERS
 * @remarks Each layer holds the wall halfway to its neighbours (spacing), at the stress ratio Kr. It grips over its
 * length Le beyond the active zone, with the friction factor Fstar. Strips and mats cover only part of the wall's
 * length, so give their coverage. The inputs for the foundation and for external factors serve MSE.CHECK alone.
 * @example =MSE.LAYERS({"H",3;"L",3;"gamma",18;"phi",30;"gammaReinforced",20;"phiReinforced",34;"phiBase",30;"pga",0.2;"reinforcement","geogrid"}, {"depth","strength";0.6,20;1.5,20;2.4,20})
 */
export function mseLayers(inputs: unknown[][], layers: unknown[][]): unknown[][] {
  return tabulateBlock(MSE.LAYERS, inputs, { layers });
}
