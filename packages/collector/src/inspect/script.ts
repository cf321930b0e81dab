/**
 * The Python program that imports a module and prints it as JSON, in the model's shape. It takes the module's name
 * and the search paths, and runs on Python 3.8 and later.
 */
export const script = String.raw`
import enum, functools, importlib, inspect, json, os, re, sys

name, file = sys.argv[1:3]
sys.path[:] = sys.argv[3:] + [path for path in sys.path if path]
# Whatever the module prints must not get into the answer.
answer = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)

MACHINERY = set("""__builtins__ __cached__ __dict__ __doc__ __file__ __loader__ __module__ __name__ __package__ __path__
__spec__ __weakref__ __annotations__ __annotate__ __annotate_func__ __annotations_cache__ __firstlineno__ __qualname__
__static_attributes__ __abstractmethods__ __orig_bases__ __parameters__ __classdictcell__ _abc_impl""".split())
KINDS = ["positional-only", "positional or keyword", "variadic positional", "keyword-only", "variadic keyword"]


def safely(work, otherwise=None):
    try:
        return work()
    except Exception:
        return otherwise


def expression(text):
    return {"text": text, "line": 0, "column": 1}


def value_of(value):
    if isinstance(value, enum.Enum):
        return expression(type(value).__name__ + "." + str(value.name))
    if inspect.isclass(value) or inspect.isroutine(value):
        return expression(getattr(value, "__qualname__", "..."))
    if isinstance(value, (set, frozenset)) and value:
        return expression("{" + ", ".join(sorted(map(repr, value))) + "}")
    text = safely(lambda: repr(value), "...")
    return expression("..." if re.search(r"^<| at 0x", text) or len(text) > 2000 else text)


def type_of(annotation):
    if annotation is inspect.Parameter.empty:
        return None
    text = annotation if isinstance(annotation, str) else inspect.formatannotation(annotation)
    return expression(re.sub(r"(?<![\w.])" + re.escape(name) + r"\.", "", text))


def docstring_of(value):
    text = safely(lambda: value.__doc__)
    if isinstance(text, str) and text.strip():
        return {"text": inspect.cleandoc(text.rstrip()), "file": file, "line": 1, "column": 1, "indent": 0}


def signature_of(function):
    signature = safely(lambda: inspect.signature(function))
    if signature is None:
        return {"parameters": [{"name": "args", "kind": KINDS[2]}, {"name": "kwargs", "kind": KINDS[4]}]}
    parameters = [
        {"name": own.name, "kind": KINDS[own.kind], "annotation": type_of(own.annotation),
         "default": None if own.default is own.empty else value_of(own.default)}
        for own in signature.parameters.values()
    ]
    return {"parameters": parameters, "returns": type_of(signature.return_annotation)}


def home_of(value):
    """The path of a module, or of a class or function that another module holds."""
    if inspect.ismodule(value):
        return value.__name__
    if inspect.isclass(value) or inspect.isroutine(value):
        module, own = getattr(value, "__module__", None), getattr(value, "__name__", "")
        holder = sys.modules.get(module) if isinstance(module, str) and module != name else None
        # A compiled class often claims the module that re-exports it.
        claimed = compiled and holder and str(getattr(holder, "__file__", "")).endswith(".py")
        if holder and getattr(holder, own, None) is value and not (claimed and not safely(lambda: inspect.getsource(value))):
            return module + "." + own


def describe(key, value, owner, path, within):
    common = {"name": key, "path": path, "module": name, "file": file, "line": 0, "endLine": 0}
    home = home_of(value) or (within.get(id(value)) if inspect.isclass(value) else None)
    if home:
        return dict(common, kind="alias", target=home)
    common.update(labels=[], docstring=docstring_of(value))
    if inspect.isclass(value):
        bases = [base for base in value.__bases__ if base is not object]
        names = [base.__qualname__ if base.__module__ in (name, "builtins") else base.__module__ + "." + base.__qualname__ for base in bases]
        members = members_of(value, path, {**within, id(value): path})
        signature = safely(lambda: inspect.signature(value)) and signature_of(value)
        if signature and signature["parameters"] and not inspect.isfunction(value.__init__) and not isinstance(value, enum.EnumMeta):
            first = dict(name="self", kind=KINDS[0] if signature["parameters"][0]["kind"] == KINDS[0] else KINDS[1])
            init = dict(describe("__init__", lambda: None, value, path + ".__init__", within), parameters=[first] + signature["parameters"])
            members = [member for member in members if member["name"] != "__init__"] + [init]
        return dict(common, kind="class", members=members, bases=list(map(expression, names)), decorators=[], typeParameters=[])
    if isinstance(value, (property, functools.cached_property)) or inspect.isdatadescriptor(value):
        getter = getattr(value, "fget", None) or getattr(value, "func", None)
        labels = ["property"] + ["writable"] * bool(getattr(value, "fset", None))
        return dict(common, kind="attribute", labels=labels, annotation=getter and signature_of(getter).get("returns"))
    if inspect.isroutine(value) or isinstance(value, functools.partial) or (callable(value) and hasattr(value, "__wrapped__")):
        kind = type(value).__name__.replace("_descriptor", "")
        function = getattr(value, "__func__", value) if kind in ("classmethod", "staticmethod") else value
        labels = [kind] * (kind in ("classmethod", "staticmethod")) + ["async"] * inspect.iscoroutinefunction(function)
        # Every slot has the same words, whatever the class.
        generic = kind == "wrapper" or key == "__new__" and inspect.isbuiltin(function)
        common.update(labels=labels, docstring=None if generic else docstring_of(getattr(function, "func", function)))
        return dict(common, kind="function", decorators=[], typeParameters=[], overloads=[], implemented=True, **signature_of(function))
    annotation = safely(lambda: type_of(owner.__annotations__[key]))
    labels = ["class-attribute", "instance-attribute"] if inspect.isclass(owner) else ["module-attribute"]
    if isinstance(value, enum.Enum) and type(value) is owner:
        value, labels = value.value, ["class-attribute", "enum-member"]
    return dict(common, kind="attribute", labels=labels, docstring=None, annotation=annotation, value=value_of(value))


def members_of(owner, path, within):
    values = dict(vars(owner))
    lazy = getattr(owner, "__members__", ()) if isinstance(owner, enum.EnumMeta) else getattr(owner, "__all__", ())
    for key in safely(lambda: list(lazy), []):
        safely(lambda: values.update({key: getattr(owner, key)}))
    keys = [key for key in values if isinstance(key, str) and key.isidentifier() and key not in MACHINERY]
    described = (safely(lambda: describe(key, values[key], owner, path + "." + key, within)) for key in keys)
    return [member for member in described if member]


try:
    module = importlib.import_module(name)
    compiled = not str(getattr(module, "__file__", "")).endswith(".py")
    exports = safely(lambda: [key for key in module.__all__ if isinstance(key, str)])
    result = {"docstring": docstring_of(module), "members": members_of(module, name, {})}
    if exports is not None:
        result["exportSteps"] = [{"operation": "set", "value": expression(repr(exports))}]
except BaseException as error:
    result = {"error": type(error).__name__ + ": " + str(error)}
json.dump(result, answer)
answer.flush()
# Threads that the module started must not keep us waiting.
os._exit(0)
`;
