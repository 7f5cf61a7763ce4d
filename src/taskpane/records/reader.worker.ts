import { readFile, type Request } from "./read-file";

addEventListener("message", async ({ data }: MessageEvent<Request>) => postMessage(await readFile(data)));
