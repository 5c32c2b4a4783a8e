"""How the client finds and keeps its process, against a mock of the command."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

import qteig

# It answers with the problem's name and its own process id, unless the name asks for trouble.
MOCK = """
import json, os, signal, sys, time
for line in sys.stdin:
    name = json.loads(line)["name"]
    if name == "die":
        sys.exit("out of order")
    if name == "interrupt":
        os.kill(os.getppid(), signal.SIGINT)
        time.sleep(60)
    sys.stderr.write("noise\\n" * 20000)
    result = dict.fromkeys(["expectedCount", "essentialRadius", "essentialAbscissa",
                            "spectralRadius", "spectralAbscissa"])
    result.update(name=name, pid=os.getpid(), complete=True, eigenvalues=[], warnings=[])
    print(json.dumps(result), flush=True)
"""


def pid(name: str = "", **options: object) -> int:
    raw = qteig.spectrum(name=name, **options).raw
    assert raw["name"] == name
    return int(raw["pid"])


@unittest.skipIf(sys.platform == "win32", "the mock is a POSIX script")
class Processes(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.command = Path(folder.name, "qteig")
        self.command.write_text(f"#!{sys.executable}\n{MOCK}")
        self.command.chmod(0o755)
        environment = mock.patch.dict(os.environ, QTEIG=str(self.command))
        environment.start()
        self.addCleanup(environment.stop)
        self.addCleanup(qteig.close)

    def assert_gone(self, process: int) -> None:
        self.assertRaises(ProcessLookupError, os.kill, process, 0)

    def test_one_process_serves_each_set_of_options_until_closed(self) -> None:
        first = pid()
        self.assertNotEqual(first, pid(digits=5))
        self.assertEqual(first, pid())
        qteig.close()
        self.assert_gone(first)

    def test_few_processes_are_kept(self) -> None:
        self.assert_gone([pid(digits=d) for d in range(1, 6)][0])

    def test_a_process_that_died_while_idle_is_replaced(self) -> None:
        first = pid()
        os.kill(first, signal.SIGKILL)
        os.waitpid(first, 0)
        self.assertNotEqual(first, pid())

    def test_a_death_is_reported_and_earlier_results_are_kept(self) -> None:
        self.assertRaisesRegex(qteig.QteigError, "status 1: out of order", pid, "die")
        results = qteig.batch({"name": name} for name in ["a", "die", *["b" * 1000] * 200])
        self.assertIsInstance(results[0], qteig.Spectrum)
        self.assertEqual(202, len(results))
        self.assertIn("out of order", str(results[-1]))
        self.assertGreater(pid(), 0)

    def test_an_interrupt_ends_the_process_and_leaves_no_stale_answer(self) -> None:
        previous = signal.signal(signal.SIGINT, signal.default_int_handler)
        self.addCleanup(signal.signal, signal.SIGINT, previous)
        first = pid()
        self.assertRaises(KeyboardInterrupt, pid, "interrupt")
        self.assert_gone(first)
        second = pid("next")
        problems = [{"name": name} for name in ["interrupt", *["b" * 1000] * 200]]
        self.assertRaises(KeyboardInterrupt, qteig.batch, problems)
        self.assert_gone(second)

    def test_each_thread_gets_its_own_answers(self) -> None:
        with ThreadPoolExecutor(3) as pool:
            self.assertLessEqual(len(set(pool.map(pid, map(str, range(60))))), 3)

    def test_a_forked_child_leaves_the_process_of_its_parent_alone(self) -> None:
        first = pid()
        child = os.fork()
        if child == 0:
            shared = True
            try:
                shared = pid() == first
                qteig.close()
            finally:
                os._exit(shared)
        self.assertEqual(0, os.waitpid(child, 0)[1])
        self.assertEqual(first, pid())

    def test_an_installed_copy_looks_on_the_path(self) -> None:
        site = self.command.parent / "site"
        shutil.copytree(Path(qteig.__file__).parent, site / "qteig")
        script = "import qteig; print(qteig.spectrum(name='found').raw['name'])"
        for path, said in ((self.command.parent, "found"), (site, "put it on PATH")):
            environment = {**os.environ, "QTEIG": "", "PATH": str(path), "PYTHONPATH": str(site)}
            run = subprocess.run(
                [sys.executable, "-c", script], cwd=site, env=environment, capture_output=True
            )
            self.assertIn(said.encode(), run.stdout if said == "found" else run.stderr)

    def test_a_wrong_variable_is_named(self) -> None:
        os.environ["QTEIG"] += "-missing"
        self.assertRaisesRegex(qteig.QteigError, "QTEIG is .*-missing", pid)
