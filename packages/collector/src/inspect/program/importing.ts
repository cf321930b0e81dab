import { describing } from "./describing.ts";

/**
 * The Python program that imports a package's modules and describes them. It tells which module it is at, so that a
 * crash can be put down to that one. It runs on Python 3.8 and later.
 */
export const program = String.raw`
import faulthandler, importlib, os, sys, warnings

package = request["package"]
${describing}

sys.path[:] = request["paths"] + sys.path
sys.argv[:] = [package]
warnings.simplefilter("ignore")
failures, steps = {}, []
alarm = open(request["alarm"], "w")


def announce():
    tell({"at": steps[-1] if steps else None})
    # This timer needs no Python code to run, so it also ends a loop in C.
    faulthandler.dump_traceback_later(request["timeout"], exit=True, file=alarm)


def watched(phase, name, work):
    steps.append([phase, name])
    announce()
    try:
        return work()
    finally:
        steps.pop()
        announce()


class Barred(ImportError):
    pass


def watch_imports():
    """A module that crashes is often first imported by another, which is not to blame."""
    machinery, process = importlib._bootstrap, os.getpid()
    load = getattr(machinery, "_load_unlocked", None)

    def watched_load(spec):
        if spec.name.partition(".")[0] != package or os.getpid() != process:
            return load(spec)
        return watched("import", spec.name, lambda: unless_barred(spec.name) or load(spec))

    if load:
        machinery._load_unlocked = watched_load


def unless_barred(name):
    if ["import", name] in request["barred"]:
        raise Barred(name, name=name)


def is_about_dependency(error):
    """Whether what is missing is another package's, or a private module of this one: a part that was not built."""
    if str(error.name).partition(".")[0] != package:
        return True
    if isinstance(error, ModuleNotFoundError):
        return error.name.rpartition(".")[2].startswith("_")
    return str(error).startswith("cannot import name '_") and hasattr(sys.modules.get(error.name), "__path__")


def failure_of(error):
    chain = [error]
    while len(chain) < 20 and (chain[-1].__cause__ or chain[-1].__context__):
        chain.append(chain[-1].__cause__ or chain[-1].__context__)
    imports = [own for own in chain if isinstance(own, ImportError)]
    said = safely(lambda: str(error), "").strip().split("\n")[0]
    return {
        "cause": type(error).__name__ + (": " + said if said else ""),
        "blamed": next((own.name for own in imports if isinstance(own, Barred)), None),
        "lacksDependency": bool(imports) and all(map(is_about_dependency, imports)),
    }


def import_all():
    for name in request["import"]:
        above = failures.get(name.rpartition(".")[0])
        if above:
            failures[name] = dict(above, blamed=above["blamed"] or name.rpartition(".")[0])
            continue
        try:
            watched("import", name, lambda: unless_barred(name) or importlib.import_module(name))
        except BaseException as error:
            failures[name] = failure_of(error)


def describe_all():
    found = {}
    # Asking a module for a name that it serves may import further modules.
    while True:
        fresh = [
            name for name in request["describe"]
            if name not in found and sys.modules.get(name) is not None and ["describe", name] not in request["barred"]
        ]
        if not fresh:
            break
        for name in fresh:
            found[name] = watched("describe", name, lambda: safely(lambda: names_of(sys.modules[name]), ({}, [])))
    for name, names in found.items():
        watched("describe", name, lambda: safely(lambda: describe_module(name, sys.modules[name], *names)))


watch_imports()
import_all()
describe_all()
# A module in a circle of imports may fail when it comes first, and load when another asks for it.
failures = {name: failure for name, failure in failures.items() if name not in modules}
faulthandler.cancel_dump_traceback_later()
places = [path for path in sys.path + [os.getcwd(), os.path.expanduser("~")] if isinstance(path, str)]
places += [sys.prefix] * (sys.prefix.count(os.sep) > 2 or sys.prefix != sys.base_prefix)
tell({"found": {"modules": modules, "objects": objects, "failures": failures, "places": places}})
# Threads that a module started must not keep us waiting.
os._exit(0)
`;
