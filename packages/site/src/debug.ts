import { debuglog } from "node:util";

/** Tells, under `NODE_DEBUG=repydoc`, which work is done and by whom. */
export const debug: (format: string, ...values: unknown[]) => void = debuglog("repydoc");
