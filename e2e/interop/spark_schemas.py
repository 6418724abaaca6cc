"""Has PySpark load each notation of each schema, and read rows with it."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from pyspark.sql import SparkSession
from pyspark.sql.types import StructType

request = json.load(sys.stdin)
folder = Path(tempfile.mkdtemp(dir=request["folder"]))
spark = (
    SparkSession.builder.master("local[1]")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.sql.session.timeZone", "UTC")
    .config("spark.sql.warehouse.dir", str(folder / "warehouse"))
    .config("spark.sql.codegen.wholeStage", "false")
    .config("spark.driver.extraJavaOptions", "-XX:TieredStopAtLevel=1")
    .getOrCreate()
)
session = spark._jsparkSession


def of_python(source):
    scope = {}
    exec(source, scope)  # noqa: S102
    return next(value for value in scope.values() if isinstance(value, StructType))


def as_java_has_it(struct):
    return json.loads(session.parseDataType(struct.json()).json())


def load(index, case):
    (folder / f"case_{index}.py").write_text(case["pyspark"], encoding="utf-8")
    # The catalogue makes a Parquet table's columns nullable, so the statement's own plan is asked.
    plan = session.sessionState().sqlParser().parsePlan(case["spark-sql"])
    structs = {
        "spark-ddl": StructType.fromDDL(case["spark-ddl"]),
        "spark-sql": StructType.fromJson(json.loads(plan.tableSchema().json())),
        "spark-json": StructType.fromJson(json.loads(case["spark-json"])),
        "pyspark": of_python(case["pyspark"]),
    }
    result = {"structs": {key: as_java_has_it(one) for key, one in structs.items()}}
    result["repr"] = repr(structs["pyspark"])
    result["ddl"] = structs["pyspark"].toDDL()
    if "lines" in case:
        path = folder / f"rows_{index}.jsonl"
        path.write_text(case["lines"], encoding="utf-8")
        reader = spark.read.option("mode", "FAILFAST")
        frames = [reader.schema(one).json(str(path)) for one in structs.values()]
        spark.sql(case["spark-sql"])
        frames[0].write.insertInto(case["table"])
        frames.append(spark.table(case["table"]))
        result["rows"] = [frame.toJSON().collect() for frame in frames]
        result["comment"] = spark.catalog.getTable(case["table"]).description
    return result


results = [load(index, case) for index, case in enumerate(request["cases"])]
parsed = [StructType.fromDDL(text).jsonValue() for text in request["strings"]]
spark.stop()
command = [sys.executable, "-m", "ruff", "check", "--isolated", "--no-cache", "--quiet"]
ruff = subprocess.run([*command, folder], capture_output=True, text=True, check=False)
answer = {"results": results, "parsed": parsed, "ruff": ruff.stdout + ruff.stderr}
print(json.dumps(answer))
