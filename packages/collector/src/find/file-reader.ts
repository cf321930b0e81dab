import { causeOf, type PyModule } from "@repydoc/model";
import type { Store, TrackedSources } from "@repydoc/sources";
import { type Files, languageOf } from "../languages.ts";
import { emptyModule, readModule } from "../read/module.ts";
import type { Parse } from "../syntax/parser.ts";
import { type Job, readAhead, type TakeReading } from "../threads/read-ahead.ts";
import { attempt } from "./search-paths.ts";

/** Gives each file's reading: from the cache, from another thread, or else made on the spot. All three are the same. */
export interface FileReader {
  read(path: string, file: string): PyModule;
  readAhead(files: Omit<Job, "content">[]): void;
}

/** A shorter file is read as quickly as its entry in the cache. */
const shortestStored = 2000;

export type ReadingKey = [kind: "reading", path: string, file: string, content: Uint8Array];
const keyOf = ({ path, file, content }: Job): ReadingKey => ["reading", path, file, content];

export function createFileReader(sources: TrackedSources, parse: Parse, store: Store | undefined): FileReader {
  const storeFor = ({ content }: Job) => (content.length < shortestStored ? undefined : store);
  /** Asking again for a package to be read ahead, as a watcher does after each edit, must cost nothing. */
  const seen = new Set<string>();
  let take: TakeReading | undefined;

  function reading(job: Job): PyModule {
    const stored = storeFor(job)?.get<PyModule>(keyOf(job));
    if (stored) return stored;
    const module = take?.(job) ?? readModule(job.path, job.file, job.content, parse);
    storeFor(job)?.set(keyOf(job), module);
    return module;
  }

  function readAlone(path: string, file: string): PyModule {
    seen.add(file);
    try {
      return reading({ path, file, content: sources.read(file) ?? new Uint8Array() });
    } catch (error) {
      const message = `Cannot read the file: ${causeOf(error)}`;
      return {
        ...emptyModule(path, file),
        problems: [{ ruleId: "unreadable-source", severity: "warning", message, file }],
      };
    }
  }

  const others: Files = { read: readAlone, exists: (file) => attempt(() => sources.kindOf(file)) === "file" };

  return {
    read(path, file) {
      const module = readAlone(path, file);
      return languageOf(file).assemble?.(module, others) ?? module;
    },
    readAhead(files) {
      const jobs = files.flatMap(({ path, file }) => {
        const content = seen.has(file) ? undefined : attempt(() => sources.read(file));
        seen.add(file);
        return content ? { path, file, content } : [];
      });
      take = readAhead(jobs.filter((job) => !storeFor(job)?.has(keyOf(job)))) ?? take;
    },
  };
}
