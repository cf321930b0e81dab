/** The Python program that runs one session's steps, and answers with a line of JSON for each. */
export const worker = String.raw`
import ast, builtins, json, linecache, os, re, signal, subprocess, sys, threading, traceback, types, warnings

del sys.path[0]
import repydoc_display as shown

with open(sys.argv.pop()) as file:
    job = json.load(file)
root = os.getcwd()
sys.path += job["paths"]
# Examples that were written for markdown-exec find the project by it.
os.environ["MKDOCS_CONFIG_DIR"] = root
os.environ["PATH"] = os.pathsep.join([os.path.dirname(sys.executable), os.environ.get("PATH", "")])

orders, answers = os.dup(0), open(os.dup(1), "w", encoding="ascii")
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
shown.capture(job["captures"], job["mostPrinted"])
has_turn, asking, own_pid = threading.Event(), threading.Lock(), os.getpid()


def tell(message):
    answers.write(json.dumps(message) + "\n")
    answers.flush()


def listen():
    while os.read(orders, 1):
        has_turn.set()
    # The supervisor is gone.
    if os.name != "nt":
        os.killpg(0, signal.SIGKILL)
    os._exit(1)


CHANGES = {"os.mkdir", "os.remove", "os.rename", "os.rmdir", "shutil.rmtree", "sqlite3.connect"}


def wait_before_writing(event, arguments):
    """Sessions share the project's folder, so one that changes what another may use lets the earlier ones end first."""
    if has_turn.is_set() or not (event in CHANGES or event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)):
        return
    if not isinstance(arguments[0], (str, bytes, os.PathLike)) or os.getpid() != own_pid:
        return
    path = os.path.abspath(os.fsdecode(arguments[0]))
    if not path.startswith(os.path.join(root, "")) or "__pycache__" in path or arguments[0] == ":memory:":
        return
    if event == "open" and os.path.dirname(path) == root and (arguments[2] & os.O_APPEND or not os.path.exists(path)):
        return
    with asking:
        if not has_turn.is_set():
            tell("turn")
            has_turn.wait()


def last_line(error):
    if isinstance(error, SyntaxError):
        return "%s: %s" % (type(error).__name__, error.msg)
    return "".join(traceback.format_exception_only(type(error), error)).strip()


def line_of(error, name):
    if isinstance(error, SyntaxError) and error.filename == name:
        return error.lineno
    lines = [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == name]
    return lines[-1] if lines else None


loops = []


def evaluate(tree, name, mode, names):
    code = compile(tree, name, mode, ast.PyCF_ALLOW_TOP_LEVEL_AWAIT, dont_inherit=True)
    value = eval(code, names)
    CO_COROUTINE = 0x80
    if not code.co_flags & CO_COROUTINE:
        return value
    import asyncio

    loops[:] = loops or [asyncio.new_event_loop()]
    return loops[0].run_until_complete(value)


def last_value(code, name, names):
    """Runs the code, and gives the value of its last statement if that is an expression."""
    linecache.cache[name] = (len(code), None, code.splitlines(True), name)
    tree = ast.parse(code, name)
    if not tree.body or not isinstance(tree.body[-1], ast.Expr):
        return evaluate(tree, name, "exec", names)
    last = tree.body.pop()
    # The two halves are compiled apart, and "from __future__ import" only concerns the first.
    evaluate(tree, name, "exec", names)
    value = evaluate(ast.Expression(last.value), name, "eval", names)
    after = code.split("\n")[last.end_lineno - 1].encode()[last.end_col_offset:]
    return None if after.strip().startswith(b";") else value


def run_python(step, module):
    name, code, kind = "<example %s>" % step["key"], step["code"], step["kind"]
    sys.modules["__main__"] = module
    if kind == "notebook":
        # These only choose how a notebook draws figures.
        code = re.sub(r"(?m)^%(matplotlib|config InlineBackend)\b.*", "", code)
    try:
        if kind == "plot":
            exec("import numpy as np, matplotlib.pyplot as plt", vars(module))
            package = step["module"].partition(".")[0]
            if package + "." in code:
                exec("import " + package, vars(module))
        with shown.showing(step) as finish:
            finish(last_value(code, name, vars(module)))
    except BaseException as error:
        if isinstance(error, SystemExit) and (error.code or 0) == step.get("returncode", 0):
            return []
        if not step.get("mayRaise"):
            return [{"cause": last_line(error), "line": line_of(error, name)}]
        shown.add({"kind": "stderr", "text": last_line(error)})
    return []


def run_shell(step):
    status, expected = subprocess.call([step["kind"], "-c", step["code"]], stderr=1), step.get("returncode", 0)
    if status == expected:
        return []
    shown.add()
    said = "".join(output.get("text", "") for output in shown.outputs).strip().rpartition("\n")[2]
    return [{"cause": "it ended with status %d, not %d%s" % (status, expected, said and " (%s)" % said)}]


def run_doctest(step):
    import doctest, importlib

    failures = []
    brief = lambda text: "\x60%s\x60" % " ".join(text.split()) if text.strip() else "nothing"

    class Runner(doctest.DocTestRunner):
        def report_failure(self, out, test, example, got):
            said = brief(got.strip().rpartition("\n")[2] if got.startswith("Traceback") else got)
            cause = "it gives %s, where the docstring has %s" % (said, brief(example.exc_msg or example.want))
            failures.append({"cause": cause, "line": example.lineno + 1})

        def report_unexpected_exception(self, out, test, example, info):
            failures.append({"cause": last_line(info[1]), "line": example.lineno + 1})

    # The mark that closes a fence is no part of the expected output.
    text = re.sub(r"(?m)^ *(\x60{3,}|~{3,}) *$", "", step["code"])
    # Test runners have flags of their own.
    for flag in re.findall(r"[+-]([A-Z_]+)", " ".join(re.findall(r"#\s*doctest:.*", text))):
        doctest.register_optionflag(flag)
    package = step["module"].partition(".")[0]
    names = {package: importlib.import_module(package), **vars(importlib.import_module(step["module"]))}
    test = doctest.DocTestParser().get_doctest(text, names, step["module"], None, 0)
    Runner(verbose=False, optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(test)
    return failures


def run(step, module):
    columns = os.environ.pop("COLUMNS", None)
    if "columns" in step or columns:
        os.environ["COLUMNS"] = str(step.get("columns", columns))
    before = os.getcwd()
    try:
        if "workdir" in step:
            os.chdir(os.path.join(root, step["workdir"]))
        if step["kind"] == "doctest":
            return run_doctest(step)
        return run_shell(step) if step["kind"] in ("sh", "bash") else run_python(step, module)
    except BaseException as error:
        return [{"cause": last_line(error)}]
    finally:
        if "columns" in step:
            os.environ.pop("COLUMNS", None)
        if columns:
            os.environ["COLUMNS"] = columns
        if "workdir" in step or not job["sharesNames"]:
            os.chdir(before)


def imported():
    """The project's own files among those that Python has loaded."""
    files = (vars(module).get("__file__") for module in list(sys.modules.values()) if type(module) is types.ModuleType)
    own = tuple(os.path.join(path, "") for path in job["paths"])
    return sorted({file for file in files if isinstance(file, str) and file.startswith(own) and "-packages" not in file})


threading.Thread(target=listen, daemon=True).start()
sys.addaudithook(wait_before_writing)
builtins.display = shown.display
# The usual form has a path of this machine in it.
warnings.formatwarning = lambda message, category, *_, **__: "%s: %s\n" % (category.__name__, message)
# Python would free this program's names once no module held them.
program, module = sys.modules["__main__"], types.ModuleType("__main__")
for step in job["steps"]:
    if not job["sharesNames"]:
        module = types.ModuleType("__main__")
        shown.close_figures()
    shown.start(step)
    failures = run(step, module)
    if os.getpid() != own_pid:
        os._exit(0)
    shown.add()
    answer = {"outputs": shown.outputs, "failures": failures, "imported": imported()}
    tell({"isFatal": True, "stopped": "output"} if shown.is_too_much() else answer)
threading.Event().wait()
`;
