"""The command line. Whatever goes wrong ends here as a plain message and an exit status."""

import argparse
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from enum import IntEnum
from pathlib import Path
from typing import get_args

from shaftwright.console import prepare_streams, print_summary, tell
from shaftwright.core.errors import InputError, NoSizeError, ShaftwrightError
from shaftwright.core.messages import Language, Locale, tr
from shaftwright.tuning import tune


class Exit(IntEnum):
    """The exit statuses."""

    PASSED = 0
    FAILED = 1
    WRONG_INPUT = 2
    UNFINISHED = 3
    INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    tune()
    prepare_streams()
    words = sys.argv[1:] if arguments is None else list(arguments)
    asks_spanish = "--language es" in " ".join(words).replace("=", " ").lower()
    locale = Locale("es" if asks_spanish else "en")
    previous = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        options = _parser(locale).parse_args(words)
        status: int = options.run(options)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has gone, as `head` does. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = Exit.UNFINISHED
    except (Exception, KeyboardInterrupt) as error:
        if os.environ.get("SHAFTWRIGHT_DEBUG"):
            raise
        status = _explain(error, locale)
    finally:
        signal.signal(signal.SIGTERM, previous)
    return int(status)


def _explain(error: BaseException, locale: Locale) -> Exit:
    # An extension module that is interrupted while it loads raises ImportError instead.
    if any(isinstance(each, KeyboardInterrupt) for each in (error, error.__cause__, error.__context__)):
        tell(locale.say(tr("Interrupted. Nothing was left half written.")))
        return Exit.INTERRUPTED
    if isinstance(error, ShaftwrightError):
        tell(error.say(error.locale or locale))
        if isinstance(error, InputError):
            return Exit.WRONG_INPUT
        return Exit.FAILED if isinstance(error, NoSizeError) else Exit.UNFINISHED
    if isinstance(error, OSError):
        tell(locale.say(tr("The system stopped the work: {reason}", reason=str(error))))
        return Exit.UNFINISHED
    message = tr(
        "Shaftwright met a fault of its own ({reason}). Nothing was changed. "
        "Please report it with the design file; set SHAFTWRIGHT_DEBUG=1 for the details.",
        reason=f"{type(error).__name__}: {error}",
    )
    tell(locale.say(message))
    return Exit.UNFINISHED


def _check(options: argparse.Namespace) -> Exit:
    from shaftwright.api import check
    from shaftwright.results import FORMAT, to_json

    try:
        result = check(options.design, language=options.language)
    except NoSizeError as error:
        if options.json:
            from shaftwright.job import load

            design = load(options.design).design
            head = {"format": FORMAT, "kind": design.kind, "name": design.name, "status": "fail"}
            sys.stdout.write(to_json(head | {"values": {}, "checks": [], "error": str(error)}))
        raise
    if options.json:
        sys.stdout.write(to_json(result.to_dict()))
    else:
        print_summary(result)
    return Exit.PASSED if result.passed else Exit.FAILED


def _build(options: argparse.Namespace) -> Exit:
    from shaftwright.api import build

    package = build(
        options.design, options.out, rates=options.rates, language=options.language, fea=options.fea, progress=tell
    )
    with suppress(KeyboardInterrupt):  # the package is in place by now
        print_summary(package)
    return Exit.PASSED if package.passed else Exit.FAILED


def _new(options: argparse.Namespace) -> Exit:
    from shaftwright.templates import listing, template

    sys.stdout.write(template(options.kind) if options.kind else listing(Locale(options.language or "en")))
    return Exit.PASSED


class _Version(argparse.Action):
    """Looks the version up only when it is asked for."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(parser.prog, version("shaftwright"))
        parser.exit()


def _parser(locale: Locale) -> argparse.ArgumentParser:
    say = locale.say
    parser = argparse.ArgumentParser(
        prog="shaftwright",
        description=say(tr("From a duty to a fabrication package.")),
        epilog=say(
            tr("Exit status: 0 no check fails, 1 a check fails, 2 the input is wrong, 3 the work could not finish.")
        ),
    )
    parser.add_argument("--version", action=_Version, nargs=0, help=say(tr("print the version")))
    commands = parser.add_subparsers(required=True)
    build = commands.add_parser("build", help=say(tr("write a design's package")))
    check = commands.add_parser("check", help=say(tr("size and verify a design, and write nothing")))
    new = commands.add_parser("new", help=say(tr("print a design file to start from")))
    for command in (build, check):
        command.add_argument("design", metavar="DESIGN", type=Path, help=say(tr("the design file")))
    build.add_argument(
        "-o", "--out", metavar="DIR", help=say(tr("the package's folder; by default output/<name of DESIGN>"))
    )
    build.add_argument("--rates", metavar="FILE", help=say(tr("your prices and labour rates")))
    build.add_argument("--fea", action="store_true", help=say(tr("cross-check the main parts by finite elements")))
    check.add_argument("--json", action="store_true", help=say(tr("print the results as JSON")))
    new.add_argument("kind", metavar="KIND", nargs="?", help=say(tr("leave it out to list the kinds")))
    for command, run in ((build, _build), (check, _check), (new, _new)):
        command.add_argument(
            "--language",
            type=str.lower,
            choices=get_args(Language),
            help=say(tr("overrides the design file's language")),
        )
        command.set_defaults(run=run)
    return parser
