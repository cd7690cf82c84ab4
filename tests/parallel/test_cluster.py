"""A cluster on this machine's loopback that fails during a count."""

import os
import signal
import subprocess
import sys
import time

import pytest
from distributed import LocalCluster

from tests.known import ROOT

pytestmark = pytest.mark.slow

COUNT = "test examples/simulated/normal-b10-k4.csv --method exact --scheduler"
IMPATIENT = "from blockcheck import cli, parallel; parallel.cluster._PATIENCE = 3; cli.main()"


def stop_the_scheduler(cluster):
    cluster.sync(cluster.scheduler.close)


def lose_the_last_worker(cluster):
    cluster.scale(0)


def kill_a_worker_once_too_often(cluster):
    cluster.scheduler.allowed_failures = 0
    os.kill(next(iter(cluster.workers.values())).pid, signal.SIGKILL)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (stop_the_scheduler, "scheduler"),
        (lose_the_last_worker, "lost its last worker"),
        (kill_a_worker_once_too_often, "gave up a piece"),
    ],
)
def test_a_fault_is_named_and_the_status_is_2(fault, message):
    shape = {"n_workers": 1, "threads_per_worker": 1, "host": "127.0.0.1"}
    with LocalCluster(dashboard_address="127.0.0.1:0", silence_logs=50, **shape) as cluster:
        command = [sys.executable, "-c", IMPATIENT, *COUNT.split(), cluster.scheduler_address]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        with subprocess.Popen(command, cwd=ROOT, **pipes) as process:
            try:
                while process.poll() is None and not any(
                    worker.processing for worker in list(cluster.scheduler.workers.values())
                ):
                    time.sleep(0.1)
                time.sleep(1)
                fault(cluster)
                out, err = process.communicate(timeout=90)
            finally:
                process.kill()
    assert (process.returncode, out, "Traceback" in err) == (2, "", False), err
    assert message in err.splitlines()[-1]
