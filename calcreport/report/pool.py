"""Lay out many parts: from the cache where it has them, and the rest in as many processes as will pay."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from multiprocessing.context import SpawnContext, SpawnProcess
from types import ModuleType

from calcreport.report.cache import SheetCache, cache_folder, key_of
from calcreport.report.layout import Layout, lay_out, weasyprint
from calcreport.report.options import ReportOptions
from calcreport.report.parts import Part
from calcreport.report.setting import Setting

# A worker takes as long to start as two members take to lay out, and holds about 200 MB.
_PARTS_PER_WORKER = 6
_MOST_WORKERS = 4
_STARTING = threading.Lock()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process started meanwhile inherits the hold, so Ctrl-C during its imports prints no traceback."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


class _Worker(SpawnProcess):
    def start(self) -> None:
        """Start without the caller's script, which `spawn` would run again in the worker, build and all."""
        with _STARTING, _interrupts_held():
            script = sys.modules["__main__"]
            sys.modules["__main__"] = ModuleType("__main__")
            try:
                super().start()
            finally:
                sys.modules["__main__"] = script


class _Context(SpawnContext):
    """`spawn` on every system: a fork is unsafe beside threads, and one way of starting is one way to test."""

    Process = _Worker


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    if parent:
        parent.join()
        os._exit(1)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to answer
    threading.Thread(target=_end_with_parent, daemon=True).start()
    weasyprint()
    gc.freeze()


def _worker_count(parts: int, asked: int | None) -> int:
    if multiprocessing.current_process().daemon or getattr(sys, "frozen", False):
        return 1  # the first may have no children, and the second has no Python to start
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MOST_WORKERS, parts // _PARTS_PER_WORKER) if asked is None else min(asked, parts)


def _in_workers(parts: Mapping[int, Part], setting: Setting, count: int) -> Iterator[tuple[int, Layout]]:
    """Stops early if processes cannot be started or one dies; the caller lays out what is left."""
    try:
        pool = ProcessPoolExecutor(count, _Context(), _prepare_worker)
    except (OSError, NotImplementedError):
        return
    try:
        futures = {pool.submit(lay_out, part, setting): index for index, part in parts.items()}
        for future in as_completed(futures):
            yield futures[future], future.result()
    except (BrokenProcessPool, OSError):
        return
    finally:
        pool.shutdown(cancel_futures=True)


def lay_out_all(parts: Sequence[Part], setting: Setting, options: ReportOptions) -> list[Layout]:
    weasyprint()  # so that a missing Pango is reported here, once
    cache = SheetCache(cache_folder()) if options.cache else None
    keys = [key_of(part, setting) for part in parts] if cache else []
    done = {index: layout for index, key in enumerate(keys) if cache and (layout := cache.get(key))}
    waiting = {index: part for index, part in enumerate(parts) if index not in done}
    total = len(waiting)

    def finish(index: int, layout: Layout) -> None:
        done[index] = layout
        del waiting[index]
        if cache:
            cache.put(keys[index], layout)
        if options.progress:
            options.progress(total - len(waiting), total)

    if options.progress and total:
        options.progress(0, total)
    try:
        if (count := _worker_count(total, options.workers)) > 1:
            for index, layout in _in_workers(dict(waiting), setting, count):
                finish(index, layout)
        for index, part in list(waiting.items()):
            finish(index, lay_out(part, setting))
    finally:
        if cache and total:
            cache.trim()
    return [done[index] for index in range(len(parts))]
