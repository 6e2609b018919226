"""Measures the kernel beside Racket and ipykernel, and prints the tables of docs/performance.md.

Usage: /usr/bin/python3 src/bench/bench.py [programs] [need] [kernel] [lambda] [claims] [limits] [scaling] [notebooks] [class] [grading] [site]
With no argument it measures everything. It needs target/lkernel.jar, and Debian's racket and python3-ipykernel.
PROGRAMS=sort picks programs by a glob. The site needs what .ci/run installs.
"""

import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import nbformat
from jupyter_client.manager import KernelManager

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
RUNS = 10
PROCESSES = 3
SECONDS_OF_TURNS = 4
ON_SCHEME_DATA = {"generators", "structures", "tables", "variadics", "vectors"}
CLASS_SIZE = 30
SUBMISSIONS = 300


class Kernel:
    """A running kernel. `started` is the seconds from its launch to its first kernel_info reply."""

    def __init__(self, name="lkernel"):
        self.manager = KernelManager(kernel_name=name)
        begin = time.perf_counter()
        self.manager.start_kernel(stderr=subprocess.DEVNULL)
        self.client = self.manager.client()
        # ZeroMQ otherwise retries a refused connection only every 100 to 200 ms.
        self.client.context.reconnect_ivl = 2
        self.client.start_channels(hb=False)
        self.client.kernel_info()
        self.client.get_shell_msg(timeout=300)
        self.started = time.perf_counter() - begin
        self.client.wait_for_ready(timeout=300)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.client.stop_channels()
        self.manager.shutdown_kernel(now=True)

    def run(self, code, error=None):
        """Milliseconds until the cell's outputs and reply are in, and the last plain text it showed."""
        shown = [""]

        def keep(message):
            shown.append(message["content"].get("data", {}).get("text/plain") or shown[-1])

        begin = time.perf_counter()
        reply = self.client.execute_interactive(code, output_hook=keep, timeout=300)["content"]
        took = 1000 * (time.perf_counter() - begin)
        if reply.get("ename") != error:
            raise RuntimeError(f"{code[:200]} gave {reply.get('evalue', reply)}")
        return took, shown[-1]

    def best(self, code, ending="", runs=RUNS):
        results = [self.run(code) for _ in range(runs)]
        if not all(text.endswith(ending) for _, text in results):
            raise RuntimeError(f"{code[:200]} did not end in {ending}")
        return min(took for took, _ in results)

    def interrupt(self, code):
        """Milliseconds from an interrupt, 0.5 s into the cell, to the cell's reply."""
        self.client.execute(code)
        time.sleep(0.5)
        begin = time.perf_counter()
        self.manager.interrupt_kernel()
        reply = self.client.get_shell_msg(timeout=60)["content"]
        took = 1000 * (time.perf_counter() - begin)
        if reply.get("ename") != "Interrupted":
            raise RuntimeError(f"{code} was not interrupted")
        return took

    def megabytes(self, field="Rss"):
        rollup = Path(f"/proc/{self.manager.provisioner.pid}/smaps_rollup").read_text()
        return int(re.search(rf"^{field}:\s+(\d+)", rollup, re.M)[1]) / 1024


def table(*rows):
    def cell(value):
        return value if isinstance(value, str) else f"{value:,.0f}" if value >= 20 else f"{value:.2f}"

    lines = ["| " + " | ".join(map(cell, row)) + " |" for row in rows]
    print("\n".join([lines[0], "|" + " --- |" * len(rows[0]), *lines[1:]]), end="\n\n", flush=True)


class Racket:
    """A Racket that has compiled a module, and runs its (main) whenever it is asked."""

    TIMER = """
      (for ((line (in-lines)))
        (let* ((start (current-inexact-milliseconds)) (value (main)))
          (printf "~a ~a\\n" (- (current-inexact-milliseconds) start) value)
          (flush-output)))"""

    def __init__(self, module):
        self.file = tempfile.NamedTemporaryFile("w", suffix=".rkt")
        self.file.write(f"#lang racket/base\n{module}{self.TIMER}")
        self.file.flush()
        self.process = subprocess.Popen(["racket", self.file.name], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.communicate()
        self.file.close()

    def run(self, value):
        print(file=self.process.stdin, flush=True)
        took, given = self.process.stdout.readline().split()
        if given != value:
            raise RuntimeError(f"Racket gave {given}, not {value}")
        return float(took)


def race(cell, module, value):
    """The best times of (main) in a new kernel and a new Racket. They take turns, so that a slow spell of the machine falls on both."""
    with Kernel() as kernel, Racket(module) as racket:
        kernel.run(cell)
        turns = []
        begin = time.perf_counter()
        while len(turns) < RUNS or time.perf_counter() - begin < SECONDS_OF_TURNS:
            turns.append((kernel.best("(main)", value, 1), racket.run(value)))
        ours, theirs = map(min, zip(*turns))
        return ours - kernel.best("1", runs=3 * RUNS), theirs


def programs():
    races = {}
    for file in sorted((HERE / "programs").glob(os.environ.get("PROGRAMS", "*") + ".scm")):
        source = file.read_text()
        needs = re.search(r"Needs (\w+)", source)
        races[file.stem] = (f"%lang {needs[1] if needs else 'L3'}\n{source}", f"(require racket/match)\n{source}", re.search(r"Value: (\S+)", source)[1])
    rounds = [{name: race(*each) for name, each in races.items()} for _ in range(PROCESSES)]
    rows = []
    for name in races:
        ours, theirs = map(min, zip(*(times[name] for times in rounds)))
        rows.append([name, ours, theirs, ours / theirs])
    for group in ([row for row in rows if row[0] not in ON_SCHEME_DATA], [row for row in rows if row[0] in ON_SCHEME_DATA]):
        if group:
            table(["program", "lkernel, ms", "Racket, ms", "ratio"], *group, ["geometric mean", "", "", statistics.geometric_mean(row[3] for row in group)])


def need():
    fib = "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (define (main) (fib 30))"
    lazy = f"(module program lazy (provide (rename-out [main later])) {fib}) (require 'program (only-in lazy/force !)) (define (main) (! (later)))"
    ours, theirs = race(f"%order need\n{fib}", lazy, "832040")
    table(["need order", "lkernel, ms", "Lazy Racket, ms", "ratio"], ["`(fib 30)`", ours, theirs, ours / theirs])


def notebooks():
    rows = []
    for file in sorted((ROOT / "notebooks").glob("*.ipynb")):
        cells = [cell for cell in nbformat.read(file, 4).cells if cell.cell_type == "code"]
        with Kernel() as running:
            times = [running.run(cell.source, next((out.ename for out in cell.outputs if "ename" in out), None))[0] for cell in cells]
        slowest = max(times)
        rows.append([file.stem, statistics.median(times), slowest, f"`{cells[times.index(slowest)].source.splitlines()[-1][:24]}`"])
    table(["notebook, in a fresh kernel", "median cell, ms", "slowest, ms", "which"], *rows)


def kernel():
    figures = {}
    for name, define, trivial in (("lkernel", "(define v{0} (+ {0} 1))", "1"), ("python3", "v{0} = {0} + 1", "1")):
        starts = []
        for _ in range(5):
            with Kernel(name) as running:
                starts.append(1000 * running.started)
        with Kernel(name) as running:
            time.sleep(2)
            first = running.run(define.format(0))[0]
        with Kernel(name) as running:
            cold = statistics.median(running.run(define.format(i))[0] for i in range(100))
            memory = running.megabytes()
            warm = min(statistics.median(running.run(trivial)[0] for _ in range(100)) for _ in range(RUNS))
        figures[name] = [min(starts), first, warm, cold, memory]
    labels = [
        "start to first kernel_info reply, ms",
        "the first cell, two seconds later, ms",
        "round trip of a trivial cell, warm, ms",
        "round trip over the first 100 small cells, ms",
        "resident after 100 small cells, MB",
    ]
    pairs = zip(labels, figures["lkernel"], figures["python3"])
    table(["measure", "lkernel", "ipykernel", "ratio"], *([label, ours, theirs, ours / theirs] for label, ours, theirs in pairs))

    with Kernel() as running:
        running.run((HERE / "programs/fib.scm").read_text() + "(define (count n) (count (+ n 1))) (define (spin) (spin))")
        running.run("(define (deep n) (+ 1 (deep (+ n 1)))) (define (sum n) (if (= n 0) 0 (+ n (sum (- n 1)))))")
        stopped = "shows more"
        orders = ("applicative", "normal", "need")
        table(
            ["measure", "ms"],
            *([f"`%step {term}`, 1,000 steps", running.best(f"%step {term}", stopped, 20)] for term in ("(count 0)", "(fib 20)", "(sum 200)", "(deep 0)")),
            *([f"interrupt in {order} order, worst of 5", max(running.interrupt(f"%%order {order}\n(spin)") for _ in range(5))] for order in orders),
        )


def lambda_calculus():
    with Kernel() as running:
        running.run("""%lang lambda
%order normal
%reduce full
let one = λf x. f x
let two = λf x. f (f x)
let six = λf x. f (f (f (f (f (f x)))))
let thirteen = λf x. six f (six f (f x))
let times = λm n f. m (n f)
let pred = λn f x. n (λg h. h (g f)) (λu. x) (λu. u)
let zero? = λn. n (λu a b. b) (λa b. a)
let Y = λf. (λx. f (x x)) (λx. f (x x))
let fact = Y (λr n. zero? n one (times n (r (pred n))))""")
        rows = [[f"`{term}`", running.best(term, value, 1), running.best(term, value)] for term, value in (("fact six", "Church 720"), ("thirteen two", "Church 8192"))]
    with Kernel() as running:
        load = f"%load {ROOT / 'notebooks/homework.lc'}"
        rows.append(["`%load homework.lc`", running.best(load, "correct", 1), running.best(load, "correct")])
    table(["normal order, `%reduce full`", "first run, ms", "best, ms"], *rows)
    with Kernel() as running:
        running.run((ROOT / "src/test/resources/rules/while.txt").read_text())
        loop = "%%lang while\n((while (0 < i) (seq (s := (s + i)) (i := (i - 1)))) ((i 1700) (s 0)))"
        table(["`%%rules`", "first run, ms", "best, ms"], ["10,202 steps of a `while` loop", running.best(loop, "1445850)))", 1), running.best(loop)])


def claims():
    rules = ROOT / "src/test/resources/rules"
    sound = (rules / "lists.txt").read_text()
    rows = []
    for bug in (rules / "bugs.txt").read_text().split("\n\n")[1].splitlines():
        name, change = bug.split(": ", 1)
        with Kernel() as running:
            running.run(sound.replace(*change.replace("\\n", "\n").split(" ==> ")))
            tried = [running.run(f"%lang lists\n%falsify {claim}") for claim in ("preservation", "progress")]
            found = next(text.splitlines()[0] for _, text in tried if text.startswith("counterexample: "))
            rows.append([name, f"`{found.removeprefix('counterexample: ')}`", sum(took for took, _ in tried)])
    with Kernel() as running:
        running.run(sound)
        rows.append(["no bug", "none", running.best("%lang lists\n%falsify", "met the premises", 1)])
    table(["planted bug", "counterexample", "`%falsify`, ms"], *rows)
    rows = []
    for sheet in ("congruence", "contexts"):
        with Kernel() as running:
            running.run((rules / f"{sheet}.txt").read_text())
            rows.append([sheet, running.run(f"%lang {sheet}\n((λ x . ((x x) x)) (λ x . ((x x) x)))", "LimitExceeded")[0]])
    table(["a term that grows for ever, by", "to its error, ms"], *rows)


def limits():
    definitions = """(define (deep n) (+ 1 (deep (+ n 1)))) (define (hoard l) (hoard (cons l l)))
      (define (count n) (count (+ n 1))) (define (double f) (double (lambda () (f f))))"""
    views = ("step", "trace", "derive", "compare", "diagram", "calls", "machine")
    cells = [
        ("depth", "(deep 0)", "LimitExceeded"),
        ("heap", "(hoard '())", "LimitExceeded"),
        ("steps, lambda calculus", "%%lang lambda\nlet up n = up (n + 1)\nup 0", "LimitExceeded"),
        ("a λ-term that grows", "%%lang lambda\n(λx. x x x) (λx. x x x)", "LimitExceeded"),
        ("the Y combinator, `%reduce full`", "%%lang lambda\n%%reduce full\nλf. (λx. f (x x)) (λx. f (x x))", "LimitExceeded"),
        ("ten million assignments, in a heap of 512 MB", "(L4 (define n 0) (define (go) (set! n (+ n 1)) (if (< n 10000000) (go) n)) (go))", None),
        ("a type that doubles", "%%type\n(define (p0 x) (cons x x))" + "".join(f"(define (p{i + 1} x) (p{i} (p{i} x)))" for i in range(30)), "LimitExceeded"),
        ("a rule that is its own premise", ("%%rules loop\nn ::= number\nn --> n'\n--- again\nn --> n'", "%%lang loop\n1"), None),
        ("nesting", "(" * 20_000, "LimitExceeded"),
        ("cell size", " " * 9_000_000, "LimitExceeded"),
        *((f"`%{view} {term}`", f"%{view} {term}", None) for view in views for term in ("(count 0)", "(double car)")),
    ]
    rows = []
    for label, code, error in cells:
        with Kernel() as running:
            *before, code = code if isinstance(code, tuple) else (code,)
            for cell in (definitions, *before):
                running.run(cell)
            took = running.run(code, error)[0]
            running.run("1")
            time.sleep(0.3)
            rows.append([label, took, running.megabytes()])
    table(["runaway, in a fresh kernel", "back after, ms", "resident afterwards, MB"], *rows)


def scaling():
    def definitions(size):
        return "%reset\n" + "".join(f"(define v{i} (+ {i} {f'v{i // 2}' if i else 0}))\n" for i in range(size))

    def lists(size):
        return f"""(define (upto a b) (if (< a b) (cons a (upto (+ a 1) b)) '()))
          (equal? (upto 0 {size}) (reverse (reverse (map abs (upto 0 {size})))))"""

    def typed(size):
        return "%reset\n%type on\n(define (f0 x) x)" + "".join(f"(define (f{i} x) (car (list (f{i - 1} x) (f{i // 2} x))))\n" for i in range(1, size))

    def cell(size):
        return "(length (list " + "(+ 1 2) " * size + "))"

    def converted(size):
        return "%%cps\n(define (f x) x)\n" + "".join(f"(define a{i} (f {i}))\n" for i in range(size))

    def sequential(magic):
        return lambda size: f"{magic} (let* ((x0 0) " + " ".join(f"(x{i} (+ x{i - 1} 1))" for i in range(1, size)) + f") x{size - 1})"

    def inferred(size):
        return "%infer (+ " + "(f 1) " * size + ")"

    rows = []
    for label, code, size in (
        ("list length", lists, 100_000),
        ("definitions", definitions, 10_000),
        ("operands in a cell", cell, 20_000),
        ("definitions under `%%cps`", converted, 100),
        ("`let*` bindings under `%trace`", sequential("%trace"), 300),
        ("`let*` bindings under `%step`", sequential("%step"), 300),
        ("operands under `%infer`", inferred, 20),
        ("definitions under `%type on`", typed, 1_000),
    ):
        with Kernel() as running:
            running.best(code(size))
            small, large = (running.best(code(each), runs=5) for each in (size, 10 * size))
        rows.append([label, size, small, large, large / small])
    table(["work", "size", "ms", "ms at ten times the size", "ratio"], *rows)


def whole_class():
    cells = [cell.source for cell in nbformat.read(ROOT / "notebooks/tour.ipynb", 4).cells if cell.cell_type == "code"]

    def student(_):
        running = Kernel()
        for cell in cells:
            running.run(cell)
        return running

    begin = time.perf_counter()
    with ThreadPoolExecutor(CLASS_SIZE) as pool:
        kernels = list(pool.map(student, range(CLASS_SIZE)))
    took = time.perf_counter() - begin
    memory = [statistics.mean(running.megabytes(field) for running in kernels) for field in ("Rss", "Pss")]
    for running in kernels:
        running.__exit__()
    table(["kernels at once", "all through the tour, s", "resident each, MB", "with shared pages split, MB"], [CLASS_SIZE, took, *memory])


def grading():
    """A fifth of the students have an answer that loops, and a fifth of the other answers are blank or have a slip."""
    master = ROOT / "notebooks/homework.ipynb"
    loop = "%%answer count\n(define (count-if ok? l) (count-if ok? l))"
    dice = random.Random(1)
    with tempfile.TemporaryDirectory() as directory:
        for student in range(SUBMISSIONS):
            notebook = nbformat.read(master, 4)
            for cell in notebook.cells:
                if cell.source.startswith("%%answer count") and dice.random() < 0.2:
                    cell.source = loop
                elif cell.source.startswith("%%answer") and dice.random() < 0.2:
                    cell.source = dice.choice([cell.source.splitlines()[0], cell.source.replace("1", "2").replace("Number", "String")])
            nbformat.write(notebook, f"{directory}/{student}.ipynb")
        marks = Path(directory, "out/marks.csv")
        begin = time.perf_counter()
        command = ["java", "-jar", ROOT / "target/lkernel.jar", "grade", master, directory, "--csv", marks, "--feedback", marks.parent]
        subprocess.run(command, check=True, capture_output=True)
        took = time.perf_counter() - begin
        table(["submissions graded", "questions in each", "s"], [len(marks.read_text().splitlines()) - 1, "10", took])


def site():
    with tempfile.TemporaryDirectory() as directory:
        subprocess.run([ROOT / "install.sh", "--site", directory], check=True, stdout=subprocess.DEVNULL)
        figures = json.loads(subprocess.run(["node", HERE / "site.mjs", directory], check=True, stdout=subprocess.PIPE).stdout)
    table(
        ["on the site", "lkernel", "its peer", "ratio"],
        ["MB, gzipped, from a first visit to the result of `(+ 1 2)`", figures["bytes"] / 1e6, "", ""],
        ["`(fib 25)`, ms, and BiwaScheme's in the same Chromium", figures["fib"], figures["biwa"], figures["fib"] / figures["biwa"]],
        ["Run All of the tour, ms, and the JVM kernel's in JupyterLab", figures["tour"], figures["jvmTour"], figures["tour"] / figures["jvmTour"]],
    )


def main():
    parts = {"programs": programs, "need": need, "kernel": kernel, "lambda": lambda_calculus, "limits": limits, "scaling": scaling, "notebooks": notebooks}
    parts |= {"class": whole_class, "claims": claims, "grading": grading, "site": site}
    if not set(sys.argv[1:]) <= set(parts):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as directory:
        os.environ["JUPYTER_DATA_DIR"] = directory
        subprocess.run(["java", "-jar", ROOT / "target/lkernel.jar", "install"], check=True, stdout=subprocess.DEVNULL)
        for name in sys.argv[1:] or parts:
            parts[name]()


if __name__ == "__main__":
    main()
