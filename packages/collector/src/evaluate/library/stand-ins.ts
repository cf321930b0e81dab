/**
 * Helpers that many projects use, for when their own code cannot be read: it is compiled, or not on the search paths.
 * Each is found by its name.
 */
export const standIns = String.raw`
from functools import wraps
from inspect import cleandoc
from textwrap import dedent

def doc(*sources, **values):
    def apply(target):
        parts = [dedent(target.__doc__ or "")]
        for source in sources:
            if source is not None: parts += source._docstring_components if hasattr(source, "_docstring_components") else [source]
        target._docstring_components = parts
        def text(part):
            if not isinstance(part, str): return dedent(part.__doc__ or "")
            return part.format(**values) if values else part
        target.__doc__ = "".join(map(text, parts))
        return target
    return apply

def Substitution(*positional, **named):
    def apply(target):
        if target.__doc__: target.__doc__ = target.__doc__ % (named or positional)
        return target
    return apply

def Appender(addendum, join="", indents=0):
    def apply(target):
        target.__doc__ = join.join([cleandoc(target.__doc__) + "\n" if target.__doc__ else "", dedent(addendum or "")])
        return target
    return apply

def copy_doc(source, *more, **options):
    def apply(target):
        if not target.__doc__: target.__doc__ = source if isinstance(source, str) else source.__doc__
        return target
    return apply

def add_docstring(target, text):
    target.__doc__ = text
    return target

def add_newdoc(module, name, text, *more, **options):
    target = getattr(_import(module), name)
    if isinstance(text, str): add_docstring(target, text)
    else:
        for member, words in text if isinstance(text, list) else [text]: add_docstring(getattr(target, member), words)
`;

/** The stand-in for a helper of this name. */
export function standInName(name: string): string | undefined {
  if (/^copy_?doc(?:string)?s?$/.test(name)) return "copy_doc";
  if (/^_?add_docstr(?:ing)?$/.test(name)) return "add_docstring";
  return /^(?:doc|Substitution|Appender|add_newdoc|wraps|dedent|cleandoc)$/.test(name) ? name : undefined;
}
