export { block } from "./block";
export { quickKae } from "./quick-kae";
export { sweep } from "./sweep";
export { tabulate, tabulateBlock } from "./tabulate";
