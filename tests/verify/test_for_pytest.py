import subprocess
import sys


def run_suite(folder, kappa, known=""):
    (folder / "known.txt").write_text(known)
    (folder / "test_mine.py").write_text(
        "from blockcheck import verify\n"
        f"def kappa(data, t): {kappa}\n"
        "cases = verify.load_cases(tags='origin')\n"
        "test_cases = verify.pytest_cases(kappa, cases, known_failures='known.txt')\n"
    )
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True).stdout


def test_each_case_is_a_test(tmp_path):
    out = run_suite(tmp_path, "return int(len(t) > 1)", "kappa/k3-plain/zero")
    assert "1 failed, 2 passed, 6 skipped, 1 xfailed" in out
    assert "test_cases[kappa/k4-tied/zero]" in out


def test_a_known_failure_that_passes_fails(tmp_path):
    assert "kappa/k3-plain/zero now passes" in run_suite(
        tmp_path, "return 0", "kappa/k3-plain/zero"
    )


def test_a_suite_that_checks_nothing_fails(tmp_path):
    assert "1 failed, 9 skipped" in run_suite(tmp_path, "raise NotImplementedError")
