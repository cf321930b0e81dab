import type { PyClass, PyMember, PyModule } from "@repydoc/model";
import type { Lookup } from "../../names/lookup.ts";
import type { Addition } from "../additions.ts";
import type { Homes } from "./homes.ts";

/** What reading gives: the modules that additions are put on, and those modules after all built-in extensions. */
export interface Readings {
  read: Lookup;
  shown: Lookup;
}

export interface Comparing extends Readings, Homes {
  /** Takes this machine's folders and memory addresses out of a text. */
  portable(text: string): string;
}

/** What is added to one member. */
export type Fields = Omit<Addition, "name">;

export const isEmpty = (fields: object): boolean => Object.values(fields).every((value) => value === undefined);

export const unlessEmpty = <T>(items: T[] | undefined): T[] | undefined => (items?.length ? items : undefined);

/** The members that gain anything. */
export const gainers = (members: Addition[]): Addition[] | undefined =>
  unlessEmpty(members.filter(({ name, ...fields }) => !isEmpty(fields)));

export const defined = (member: PyMember | undefined) => (member?.kind === "alias" ? undefined : member);

/** Whether at most a stub tells what it holds. */
export const lacksSource = ({ file }: PyModule | PyClass): boolean => !/\.(?:py|pyx|pxi)$/.test(file);
