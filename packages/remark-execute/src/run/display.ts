/** A backend for matplotlib, under which `plt.show()` adds the figures to the example's result. */
export const figures = `
import sys
from matplotlib.backends.backend_agg import FigureCanvasAgg as FigureCanvas


def show(*_, **__):
    # A program that an example starts has this backend too.
    if "repydoc_display" in sys.modules:
        sys.modules["repydoc_display"].show_figures()
`;

/** The worker's part that gathers what a step prints and shows, in order. */
export const display = String.raw`
import base64, contextlib, io, json, os, sys

outputs, step, readers, limit, size = [], {}, {}, 0, 0
# Figures are drawn at twice their size on the page, for fine screens.
SCALE = 2
MOST_SHOWN = 20 * 2**20
FORMS = [
    ("text/html", "_repr_html_", "html"),
    ("text/markdown", "_repr_markdown_", "markdown"),
    ("image/svg+xml", "_repr_svg_", "svg"),
    ("text/latex", "_repr_latex_", "latex"),
    ("image/png", "_repr_png_", "png"),
    ("image/jpeg", "_repr_jpeg_", "jpg"),
]


def capture(files, most):
    """Sends both streams to files, which also catches what compiled code and other processes print."""
    global limit
    limit = most
    for number, kind, path in zip((1, 2), ("printed", "stderr"), files):
        os.dup2(os.open(path, os.O_WRONLY | os.O_APPEND), number)
        readers[kind] = open(path, "rb", buffering=0)


def start(next_step):
    global step, size
    step, size, outputs[:] = next_step, 0, []
    for number, reader in enumerate(readers.values(), 1):
        os.ftruncate(number, 0)
        reader.seek(0)


def is_too_much():
    return os.fstat(1).st_size + os.fstat(2).st_size > limit or size > MOST_SHOWN


def add(*more):
    """Takes in what was printed so far, and then these."""
    global size
    for kind, reader in readers.items():
        text = reader.read(limit + 1).decode("utf-8", "replace").replace("\r\n", "\n")
        is_hidden = step["kind"] == "plot" or kind == "stderr" and (step["kind"] != "notebook" or step.get("hidesWarnings"))
        if text and not is_hidden:
            outputs.append({"kind": kind, "text": text})
    outputs.extend(more)
    size += len(json.dumps(more))
    if more and size > MOST_SHOWN:
        raise OverflowError("the example shows too much")


def open_figures():
    helpers = sys.modules.get("matplotlib._pylab_helpers")
    managers = helpers.Gcf.get_all_fig_managers() if helpers else []
    return [manager.canvas.figure for manager in sorted(managers, key=lambda manager: manager.num)]


def close_figures():
    for figure in open_figures():
        sys.modules["matplotlib.pyplot"].close(figure)


def image(data, suffix, width=None):
    encoded = data if isinstance(data, str) else base64.b64encode(data).decode()
    return {"kind": "image", "data": encoded, "suffix": suffix, "width": width}


def picture(figure):
    width, height = figure.get_size_inches()
    figure.set_size_inches(step.get("figureWidth", width), step.get("figureHeight", height))
    file = io.BytesIO()
    figure.savefig(file, format="png", dpi=96 * SCALE, bbox_inches="tight", metadata={"Software": None})
    data = file.getvalue()
    return image(data, "png", int.from_bytes(data[16:20], "big") // SCALE)


def show_figures():
    add(*[picture(figure) for figure in open_figures() if figure.get_children()[1:]])
    close_figures()


def is_figure(value):
    return isinstance(value, getattr(sys.modules.get("matplotlib.figure"), "Figure", ()))


def is_drawn(value):
    """Whether it is what a plotting call returns: a part of a figure, or a few of them."""
    if isinstance(value, (list, tuple)) or type(value).__name__ == "ndarray" and value.dtype == object and value.ndim:
        return any(map(is_drawn, value[:5]))
    return any(base.__module__.startswith("matplotlib.") for base in type(value).__mro__)


def asked(value, method, **arguments):
    """What one of IPython's display methods answers, without the metadata that may come with it."""
    # A class has its instances' methods, and a mock has all.
    if isinstance(value, type) or not hasattr(type(value), method):
        return None
    try:
        answer = getattr(value, method)(**arguments)
    except NotImplementedError:
        return None
    return answer[0] if isinstance(answer, tuple) else answer


def rich_form(value, bundle):
    if is_figure(value):
        output = picture(value)
        if "matplotlib.pyplot" in sys.modules:
            sys.modules["matplotlib.pyplot"].close(value)
        return output
    for media, method, kind in FORMS:
        data = bundle.get(media) or asked(value, method)
        if data and isinstance(data, (str, bytes)):
            text = data.decode("utf-8", "replace") if isinstance(data, bytes) else data
            return image(data, kind) if kind in ("png", "jpg") else {"kind": kind, "text": text}


def show(value, is_plain_too=True):
    bundle = asked(value, "_repr_mimebundle_", include=None, exclude=None) or {}
    output = rich_form(value, bundle)
    if output or is_plain_too:
        add(output or {"kind": "text", "text": bundle.get("text/plain") or repr(value)})


def display(*values, raw=False, **_):
    for value in values:
        show(type("Raw", (), {"_repr_mimebundle_": lambda *_, **__: value})() if raw else value)


@contextlib.contextmanager
def showing(step):
    """Gives the function that shows a Python step's last value and figures."""
    kind, before = step["kind"], open_figures()
    if "IPython" in step["code"]:
        with contextlib.suppress(ImportError):
            import IPython.display

            IPython.display.display = display

    def finish(value):
        add()
        # A fence that prints has chosen what to show. A later one may go on with its figures.
        is_fence = kind in ("fence", "prompts")
        if is_fence and outputs:
            return
        if value is not None and kind != "plot" and (is_figure(value) or not (open_figures() and is_drawn(value))):
            show(value, kind != "fence")
        if not is_fence:
            return show_figures()
        add(*[picture(figure) for figure in open_figures() if figure not in before and figure.get_children()[1:]])

    try:
        yield finish
    except BaseException:
        close_figures()
        raise
`;
