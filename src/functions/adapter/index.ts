export { block } from "./block";
export { sweep } from "./sweep";
export { tabulate, tabulateBlock } from "./tabulate";
