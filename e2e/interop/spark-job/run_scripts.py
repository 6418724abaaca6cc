"""Runs an exported job's command line many times in one Spark session, and tells what each run did."""

import contextlib
import hashlib
import importlib.util
import io
import json
import os
import sys
from pathlib import Path
from types import SimpleNamespace

from pyspark.sql import SparkSession

request = json.load(sys.stdin)
# Java keeps the working folder that it starts in.
os.chdir(request["folder"])
spark = (
    SparkSession.builder.master("local[1]")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.sql.shuffle.partitions", "1")
    .config("spark.driver.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
    .config("spark.python.sql.dataFrameDebugging.enabled", "false")
    .getOrCreate()
)
spark.sparkContext.setLogLevel("OFF")


def load(name):
    spec = importlib.util.spec_from_file_location(name, request["job"])
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


job, job_without_hadoop = load("job"), load("job_without_hadoop")
# As under Spark Connect, whose session has no Java side.
open_outputs = job_without_hadoop._open_outputs
job_without_hadoop._open_outputs = lambda _, *rest: open_outputs(
    SimpleNamespace(), *rest
)


def snapshot():
    return {
        str(path): path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest()
        for path in Path().rglob("*")
    }


def run(number, case):
    for path in case.get("foreign", []):
        spark.range(1).write.mode("append").parquet(path)
    for path in map(Path, case.get("add", [])):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.touch()
    for link, folder in case.get("linkToPart", {}).items():
        Path(link).symlink_to(next(Path(folder).resolve().glob("part-*")))
    module = job_without_hadoop if case.get("withoutHadoop") else job
    before, errors = snapshot(), io.StringIO()
    spark.sparkContext.setJobGroup(str(number), "")
    with contextlib.redirect_stderr(errors), contextlib.redirect_stdout(io.StringIO()):
        status = module.main(case["args"])
    jobs = spark.sparkContext.statusTracker().getJobIdsForGroup(str(number))
    spark.sparkContext.setJobGroup("other", "")
    return {
        "status": status,
        "stderr": errors.getvalue(),
        "hasRun": len(jobs) > 0,
        "hasChangedFiles": snapshot() != before,
        "ids": {
            path: [row.id for row in spark.read.parquet(path).collect()]
            for path in case.get("read", [])
        },
    }


print(json.dumps([run(*case) for case in enumerate(request["cases"])]))
