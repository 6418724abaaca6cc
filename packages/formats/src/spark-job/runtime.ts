// The Python that is the same in every job. It is kept as modules, and exported as sections of one file.
import basics from './runtime/basics.py?raw';
import header from './runtime/header.py?raw';
import keyChecks from './runtime/key_checks.py?raw';
import model from './runtime/model.py?raw';
import outputs from './runtime/outputs.py?raw';
import paths from './runtime/paths.py?raw';
import context from './runtime/reading.py?raw';
import rowChecks from './runtime/row_checks.py?raw';
import script from './runtime/script.py?raw';
import stages from './runtime/stages.py?raw';
import stored from './runtime/stored.py?raw';
import tableChecks from './runtime/table_checks.py?raw';
import validation from './runtime/validation.py?raw';

/** A module without its imports, under its docstring as a heading. */
function section(module: string): string {
  const [, title, body] =
    /^"""(.*)"""\n(?:\n|(?:import|from) .*\n)*([\s\S]*)$/.exec(module.replaceAll('\r\n', '\n')) ?? [];
  return `\n# --- ${title}\n\n\n${body}`;
}

export const imports = `import argparse
import csv
import json
import math
import os
import re
import sys
import unicodedata
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone
from decimal import Decimal
from functools import reduce
from itertools import combinations
from pathlib import PurePosixPath

from pyspark.errors import PySparkException
from pyspark.sql import DataFrame, SparkSession, Window
from pyspark.sql import functions as F
`;

export const beforeSchema = section(model);
export const afterSchema = [
  basics,
  stored,
  context,
  header,
  stages,
  tableChecks,
  keyChecks,
  rowChecks,
  validation,
  paths,
  outputs,
  script,
]
  .map(section)
  .join('\n');
