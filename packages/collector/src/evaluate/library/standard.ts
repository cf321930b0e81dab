/**
 * The parts of Python's standard library that docstrings are built with, cut down to that use. They are evaluated as
 * a package's code is, and may call the primitives. A name that a module here lacks is unknown.
 */
export const standardModules = new Map(
  Object.entries({
    builtins: `
def map(function, items): return [function(item) for item in items]
def filter(test, items): return [item for item in items if (test(item) if test else item)]
def sum(items, start=0):
    for item in items: start = start + item
    return start
def vars(owner): return owner.__dict__
def iter(items): return list(items)
def next(items, *default):
    if items: return items.pop(0)
    if default: return default[0]
    raise StopIteration
`,
    sys: `
class flags: optimize = 0
class _Modules:
    def __getitem__(self, name): return _import(name)
modules = _Modules()
maxsize = 999999999999999
version_info = (3, 12, 0)
`,
    typing: `
TYPE_CHECKING = False
def cast(kind, value): return value
`,
    collections: `
OrderedDict = dict
def namedtuple(name, fields, **options):
    fields = fields.replace(",", " ").split() if isinstance(fields, str) else fields
    class Record:
        def __init__(self, *values, **named):
            for field, value in [*zip(fields, values), *named.items()]: setattr(self, field, value)
        def __getitem__(self, index): return getattr(self, fields[index])
    return Record
`,
    itertools: "def chain(*parts): return [item for part in parts for item in part]",
    copy: `
def copy(value): return value.copy() if _kind(value) in ("dict", "list", "set") else value if _kind(value) == "" else _unknown()
deepcopy = copy
`,
    importlib: "def import_module(name): return _import(name)",
    functools: `
WRAPPER_ASSIGNMENTS = ("__module__", "__name__", "__qualname__", "__doc__")
cached_property = property
def update_wrapper(wrapper, wrapped, assigned=WRAPPER_ASSIGNMENTS, updated=("__dict__",)):
    if updated and _kind(wrapped) == "function" and _kind(wrapper) == "function":
        for name, value in wrapped.__dict__.items():
            if name not in WRAPPER_ASSIGNMENTS: setattr(wrapper, name, value)
    for name in WRAPPER_ASSIGNMENTS[:3]:
        if name in assigned: setattr(wrapper, name, getattr(wrapped, name, None))
    if "__doc__" in assigned: wrapper.__doc__ = wrapped.__doc__
    wrapper.__wrapped__ = wrapped
    return wrapper
def wraps(wrapped, *more, **named): return lambda wrapper: update_wrapper(wrapper, wrapped, *more, **named)
`,
    textwrap: String.raw`
def dedent(text): return _dedent(text)
def indent(text, prefix, predicate=lambda line: line.strip()):
    return "".join([prefix + line if predicate(line) else line for line in text.splitlines(True)])
def wrap(text, width=70, initial_indent="", subsequent_indent="", **options):
    lines = []
    for word in text.split():
        if lines and len(lines[-1]) + len(word) < width: lines[-1] += " " + word
        else: lines.append((subsequent_indent if lines else initial_indent + text[:len(text) - len(text.lstrip(" "))]) + word)
    return lines
def fill(text, *more, **options): return "\n".join(wrap(text, *more, **options))
`,
    string: String.raw`
import re
class Template:
    def __init__(self, template): self.template = template
    def substitute(self, table={}, **named): return self._fill({**table, **named}, lambda match: str(_unknown()))
    def safe_substitute(self, table={}, **named): return self._fill({**table, **named}, lambda match: match[0])
    def _fill(self, values, missing):
        def one(match):
            name = match[1].strip("{}")
            return "$" if name == "$" else str(values[name]) if name in values else missing(match)
        return re.sub(r"\$(\$|[A-Za-z_]\w*|\{\w+\})", one, self.template)
`,
    inspect: `
def cleandoc(doc): return _cleandoc(doc)
def getdoc(owner): return None if owner.__doc__ is None else _cleandoc(owner.__doc__)
def isclass(value): return isinstance(value, type)
def isfunction(value): return _kind(value) == "function"
def ismethod(value): return _kind(value) == "bound"
def ismodule(value): return _kind(value) == "module"
def getmro(owner): return owner.__mro__
def unwrap(function):
    while hasattr(function, "__wrapped__"): function = function.__wrapped__
    return function
class _empty: pass
class Parameter:
    POSITIONAL_ONLY, POSITIONAL_OR_KEYWORD, VAR_POSITIONAL, KEYWORD_ONLY, VAR_KEYWORD = range(5)
    empty = _empty
    def __init__(self, name, kind, default=_empty, annotation=_empty):
        self.name, self.kind, self.default, self.annotation = name, kind, default, annotation
    def replace(self, **changes): return Parameter(**{**self.__dict__, **changes})
    def __str__(self):
        stars = "*" if self.kind == 2 else "**" if self.kind == 4 else ""
        return stars + self.name + ("" if self.default is _empty else "=" + repr(self.default))
class Signature:
    empty = return_annotation = _empty
    def __init__(self, parameters=(), **more): self.parameters = {one.name: one for one in parameters}
    def replace(self, parameters=None, **more): return self if parameters is None else Signature(parameters)
    def __str__(self): return "(" + ", ".join([str(one) for one in self.parameters.values()]) + ")"
def signature(function, **options):
    if hasattr(function, "__signature__"): return function.__signature__
    if isclass(function): return Signature(list(signature(function.__init__).parameters.values())[1:])
    if hasattr(function, "__wrapped__") and not ismethod(function): return signature(function.__wrapped__)
    return Signature([Parameter(*parts) for parts in _parameters(function)])
`,
    re: String.raw`
I = IGNORECASE = 2
M = MULTILINE = 8
S = DOTALL = 16
X = VERBOSE = 64
class Match:
    def __init__(self, string, groups): self.string, self._groups = string, groups
    def span(self, key=0):
        found = self._groups[key] if isinstance(key, int) else [one for one in self._groups if one[0] == key][0]
        return found[1], found[2]
    def start(self, key=0): return self.span(key)[0]
    def end(self, key=0): return self.span(key)[1]
    def __getitem__(self, key):
        start, end = self.span(key)
        return None if start < 0 else self.string[start:end]
    def group(self, key=0, *more): return tuple([self[one] for one in (key, *more)]) if more else self[key]
    def groups(self): return tuple([self[index] for index in range(1, len(self._groups))])
    def groupdict(self): return {one[0]: self[one[0]] for one in self._groups if one[0]}
    def _escaped(self, escape):
        key = escape[1] or escape[2]
        if key: return self[int(key) if key.isdigit() else key] or ""
        return {"n": "\n", "t": "\t", "\\": "\\"}.get(escape[3], escape[0])
    def expand(self, text): return sub(r"\\(?:(\d)|g<(\w+)>|(.))", self._escaped, text) if "\\" in text else text
class Pattern:
    def __init__(self, pattern, flags): self.pattern, self.flags = pattern, flags
    def _find(self, string, *options): return [Match(string, one) for one in _matches(self.pattern, self.flags, string, options)]
    def finditer(self, string, pos=0): return self._find(string, pos, 0)
    def search(self, string, pos=0): return next(self._find(string, pos, 1), None)
    def match(self, string, pos=0): return next(self._find(string, pos, 1, True), None)
    def findall(self, string):
        found = [one.groups() or (one[0],) for one in self.finditer(string)]
        return [groups if len(groups) > 1 else groups[0] for groups in found]
    def _cut(self, string, most, between):
        parts, at = [], 0
        for one in self._find(string, 0, most):
            parts += [string[at:one.start()], *between(one)]
            at = one.end()
        return parts + [string[at:]]
    def split(self, string, maxsplit=0): return self._cut(string, maxsplit, Match.groups)
    def sub(self, repl, string, count=0):
        return "".join(self._cut(string, count, lambda one: [one.expand(repl) if isinstance(repl, str) else repl(one)]))
def compile(pattern, flags=0): return pattern if isinstance(pattern, Pattern) else Pattern(pattern, flags)
def search(pattern, string, flags=0): return compile(pattern, flags).search(string)
def match(pattern, string, flags=0): return compile(pattern, flags).match(string)
def finditer(pattern, string, flags=0): return compile(pattern, flags).finditer(string)
def findall(pattern, string, flags=0): return compile(pattern, flags).findall(string)
def split(pattern, string, maxsplit=0, flags=0): return compile(pattern, flags).split(string, maxsplit)
def sub(pattern, repl, string, count=0, flags=0): return compile(pattern, flags).sub(repl, string, count)
def escape(text): return sub(r"\W", lambda one: "\\" + one[0], text)
`,
  }),
);
