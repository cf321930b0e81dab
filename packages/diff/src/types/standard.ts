/** Names in `typing` that stand for others. */
export const synonyms = new Map(
  Object.entries({
    List: "list",
    Dict: "dict",
    Set: "set",
    FrozenSet: "frozenset",
    Tuple: "tuple",
    Type: "type",
    Deque: "deque",
    DefaultDict: "defaultdict",
    Text: "str",
    LiteralString: "str",
    NoneType: "None",
    ContextManager: "AbstractContextManager",
    AsyncContextManager: "AbstractAsyncContextManager",
    TypeGuard: "bool",
    TypeIs: "bool",
    namedtuple: "NamedTuple",
    IOError: "OSError",
    EnvironmentError: "OSError",
  }),
);

/** The standard library's classes, each below those that it can stand in for. */
const children = {
  int: "bool IntEnum IntFlag",
  float: "int",
  complex: "float",
  str: "StrEnum",
  Enum: "IntEnum StrEnum Flag",
  Flag: "IntFlag",
  date: "datetime",
  PurePath: "Path",
  PathLike: "PurePath",
  IO: "TextIO BinaryIO",
  TextIO: "StringIO TextIOWrapper",
  BinaryIO: "BytesIO BufferedReader BufferedWriter",
  Iterable: "Iterator Collection",
  Iterator: "Generator",
  AsyncIterable: "AsyncIterator",
  AsyncIterator: "AsyncGenerator",
  Awaitable: "Coroutine Future",
  Sized: "Collection",
  Container: "Collection",
  Collection: "Sequence AbstractSet Mapping ValuesView",
  Sequence: "MutableSequence tuple str bytes range",
  MutableSequence: "list deque bytearray",
  tuple: "NamedTuple",
  AbstractSet: "MutableSet frozenset KeysView ItemsView",
  MutableSet: "set",
  Mapping: "MutableMapping MappingProxyType",
  MutableMapping: "dict ChainMap UserDict",
  dict: "OrderedDict defaultdict Counter TypedDict",
  Callable: "type",
  BaseException: "Exception KeyboardInterrupt SystemExit",
  Exception: "StopIteration StopAsyncIteration Warning",
  LookupError: "KeyError IndexError",
  ValueError: "UnicodeError JSONDecodeError",
  UnicodeError: "UnicodeDecodeError UnicodeEncodeError",
  ArithmeticError: "ZeroDivisionError OverflowError",
  RuntimeError: "NotImplementedError RecursionError",
  ImportError: "ModuleNotFoundError",
  OSError: "ConnectionError FileExistsError FileNotFoundError PermissionError TimeoutError",
};

const parents = new Map<string, string[]>();
for (const [parent, names] of Object.entries(children)) {
  for (const name of names.split(" ")) parents.set(name, [...(parents.get(name) ?? []), parent]);
}

/** A class that is out of sight, and all that it is known to inherit from. */
export function standardLineage(name: string): string[] {
  const byConvention = /.Warning$/.test(name)
    ? ["Warning"]
    : /Error$|(?<!^Base|^)Exception$/.test(name)
      ? ["Exception"]
      : [];
  return [name, ...(parents.get(name) ?? byConvention).flatMap(standardLineage)];
}

/** These are met by having their methods, or are too general to say anything. */
const structural = /^(Callable|Sized|Container|Awaitable|PathLike|IO|TextIO|BinaryIO)$/;

export function isStandard(name: string): boolean {
  return (
    !structural.test(name) && (parents.has(name) || Object.hasOwn(children, name) || /^(None|ABC|Generic)$/.test(name))
  );
}

/** The abstract classes that any class is an instance of if it has the method. */
export const metByMethod = new Map(
  Object.entries({
    __iter__: "Iterable",
    __next__: "Iterator",
    __aiter__: "AsyncIterable",
    __anext__: "AsyncIterator",
    __len__: "Sized",
    __contains__: "Container",
    __hash__: "Hashable",
    __call__: "Callable",
    __await__: "Awaitable",
    __enter__: "AbstractContextManager",
    __aenter__: "AbstractAsyncContextManager",
    __fspath__: "PathLike",
  }),
);

/** The members that common bases add to those of their own bases, apart from special methods. */
const members = new Map(
  Object.entries({
    BaseException: "add_note args with_traceback",
    Exception: "",
    OSError: "errno filename filename2 strerror",
    ImportError: "msg name path",
    Enum: "name value",
    Mapping: "get items keys values",
    MutableMapping: "clear pop popitem setdefault update",
    dict: "copy fromkeys",
    OrderedDict: "move_to_end",
    TypedDict: "",
    Sequence: "count index",
    MutableSequence: "append clear extend insert pop remove reverse",
    list: "copy sort",
    tuple: "",
    NamedTuple: "",
    AbstractSet: "isdisjoint",
    MutableSet: "add clear discard pop remove",
    IOBase:
      "close closed fileno flush isatty readable readline readlines seek seekable tell truncate writable writelines",
    Collection: "",
  }),
);
const withoutMembers = /^(Warning|\w+Warning|(Value|Type|Key|Index|Lookup|Runtime|NotImplemented|Arithmetic)Error)$/;

/** Whether a class of the standard library has a member. Nothing if that is not known. */
export function standardHas(base: string, member: string): boolean | undefined {
  const lineage = standardLineage(base);
  if (lineage.some((name) => members.get(name)?.split(" ").includes(member))) return true;
  const isListed = members.has(base) || withoutMembers.test(base) || [...metByMethod.values()].includes(base);
  return isListed && !member.startsWith("__") ? false : undefined;
}
