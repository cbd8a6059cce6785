"""Compiles the kernels of this folder with nvcc and with Clang, and reads the assembly. Nothing runs on a GPU."""

import concurrent.futures
import itertools
import os
import pathlib
import re
import subprocess
import sys
import tempfile

HERE = pathlib.Path(__file__).resolve().parent
COMMON = ["-std=c++20", "-O2", f"-I{HERE.parent.parent / 'include'}"]
TO_PTX = {
    "nvcc": ["nvcc", *COMMON, "--expt-relaxed-constexpr", "-arch=sm_75", "-Werror=all-warnings", "-ptx"],
    "clang": ["clang++-19", *COMMON, "-x", "cuda", "--cuda-device-only", "-nocudainc", "-nocudalib", "--cuda-gpu-arch=sm_75",
              "-Wno-unknown-cuda-version", "-S"],
}
MOST_OVER_HAND = 1.25


def run(*command):
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode != 0:
        raise ChildProcessError(done.stdout)
    return done.stdout


def build(compiler, name, work, *flags):
    """The PTX, and what its assembler says."""
    run(*TO_PTX[compiler], *flags, HERE / name, "-o", work / "kernels.ptx")
    report = run("ptxas", "-v", "-arch=sm_75", work / "kernels.ptx", "-o", work / "kernels.cubin")
    return (work / "kernels.ptx").read_text(), report


def indirect_calls(ptx):
    if "callprototype" in ptx or "calltargets" in ptx:
        yield "there is an indirect call"


def check_features(compiler, work):
    if compiler == "nvcc":  # PTX alone leaves out the host's compiler.
        run(*TO_PTX[compiler][:-1], "-c", HERE / "features.cu", "-o", work / "features.o")
    ptx, _ = build(compiler, "features.cu", work)
    yield from indirect_calls(ptx)
    for mark in sorted(set(re.findall(r"MARK\((\d+)\)", (HERE / "features.cu").read_text())) - set(re.findall(r"// mark (\d+);", ptx))):
        yield f"the code of mark {mark} is gone"
    for name, body in re.findall(r"\.entry (\w+)(.*?)\n}", ptx, re.S):
        if "trap;" not in body and "call" not in body:
            yield f"{name} has no trap for an unknown class"


def check_sizes(compiler, work):
    ptx, report = build(compiler, "sizes.cu", work)
    yield from indirect_calls(ptx)
    registers = {name: int(count) for name, count in re.findall(r"entry function '(\w+)'.*?Used (\d+) registers", report, re.S)}
    sections = re.findall(r"\.section\s+\.text\.(\w+)(.*?)(?=\.section\s|\Z)", run("nvdisasm", "-c", work / "kernels.cubin"), re.S)
    instructions = {name: len(re.findall(r"/\*[0-9a-f]{4,}\*/\s+(?!\s|NOP)", code)) for name, code in sections}
    for ours in sorted(name for name in registers if name.startswith("by_lineage_")):
        for what, counts in ("instructions", instructions), ("registers", registers):
            own, by_hand = counts[ours], counts[ours.replace("lineage", "hand")]
            print(f"{compiler}, {ours}: {own} {what}, and {by_hand} by hand: {own / by_hand:.2f}")
            if own > MOST_OVER_HAND * by_hand:
                yield f"{ours} has too many {what}"


def check_refusals(compiler, work):
    build(compiler, "refused.cu", work)
    for macro in re.findall(r"^#(?:ifdef |elif defined\()(\w+)", (HERE / "refused.cu").read_text(), re.M):
        if compiler == "clang" and not macro.startswith(("cannot", "kernel")):  # The others are faults of nvcc alone.
            continue
        try:
            build(compiler, "refused.cu", work, f"-D{macro}")
            yield f"{macro} builds"
        except ChildProcessError as error:
            if not re.search(f"(error|fatal).*{macro}", str(error)):
                yield f"{macro} fails for another reason:\n{str(error)[:2000]}"


def check_extended_lambdas(compiler, work):
    if compiler != "nvcc":  # Clang has the same lambda on both sides.
        return
    ptx, _ = build(compiler, "extended_lambdas.cu", work, "--extended-lambda")
    on_device = dict(re.findall(r"\.b8 _Z\w*?6passedILi(\d)E\w*_param_0\[(\d+)\]", ptx))
    whole = [*TO_PTX[compiler][:-1], "--extended-lambda", HERE / "extended_lambdas.cu", "-o", work / "host"]
    run(*whole)
    for number, size, result in map(str.split, run(work / "host").splitlines()):
        if (size, result) != (on_device.get(number), "1"):
            yield f"generic {number} returns {result}, and has {size} bytes on the host and {on_device.get(number)} on the device"
    for wrapper in "", "lineage::on<sized<1>>":
        try:
            run(*whole, "-c", f"-DDEVICE_ONLY={wrapper}")
            yield "a __device__ lambda builds"
        except ChildProcessError as error:
            if str(error).count("error:") != 1 or "device_only_lambda" not in str(error):
                yield f"a __device__ lambda fails for another reason:\n{str(error)[:2000]}"


def faults_of(job):
    compiler, check = job
    with tempfile.TemporaryDirectory() as folder:
        return [f"{compiler}: {fault}" for fault in check(compiler, pathlib.Path(folder))]


with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
    faults = sum(pool.map(faults_of, itertools.product(TO_PTX, (check_refusals, check_features, check_sizes, check_extended_lambdas))), [])
print("\n".join(faults) or "The kernels pass.")
sys.exit(bool(faults))
