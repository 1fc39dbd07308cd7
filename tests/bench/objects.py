"""Compiles a table for size, and reads what the object takes."""

from dataclasses import dataclass
from pathlib import Path
from typing import List, Sequence, Tuple

from contenders import Source
from tools import HERE, Argument, Setup, need, run

READ_ONLY = (".rodata", ".srodata")
INITIALIZED = (".data", ".sdata")
ZEROED = (".bss", ".sbss")
# AVR objects name these to ask for start-up code, and never call them.
START_UP = ("__do_copy_data", "__do_clear_bss")


@dataclass(frozen=True)
class Target:
    name: str
    prefix: str  # of its gcc and binutils
    flags: Sequence[str] = ()
    ram_sections: Tuple[str, ...] = INITIALIZED + ZEROED

    def run(self, tool: str, *arguments: Argument) -> str:
        return run(need(self.prefix + tool), *arguments).decode()

    def gcc(self, source: Source, output: Path, *arguments: Argument) -> Path:
        flags = ["-Os", "-w", *self.flags, *source.flags]
        self.run("gcc", *flags, source.path, *arguments, "-o", output)
        return output

    def compile(self, setup: Setup, source: Source) -> Path:
        return self.gcc(source, setup.work / "table.o", "-c")

    def link(self, setup: Setup, source: Source, *arguments: Argument) -> Path:
        return self.gcc(source, setup.work / "linked.elf", *arguments)

    def keep_only(self, setup: Setup, source: Source, entry: str) -> Path:
        """What a caller of one function links, with libgcc's helpers but without the C library."""
        parts = self.gcc(
            source, setup.work / "parts.o", "-c", "-ffunction-sections", "-fdata-sections"
        )
        pruning = f"-Wl,--gc-sections,-u,{entry}"
        return self.link(setup, Source(parts), "-nostdlib", "-r", pruning, "-lgcc")

    def stored_bytes(self, path: Path) -> int:
        text, data = self.run("size", path).splitlines()[1].split()[:2]
        return int(text) + int(data)

    def ram_bytes(self, path: Path) -> int:
        sections = (line.split() for line in self.run("size", "-A", path).splitlines())
        return sum(int(row[1]) for row in sections if row and row[0].startswith(self.ram_sections))

    def helpers(self, path: Path) -> List[str]:
        names = [line.split()[-1] for line in self.run("nm", "-u", path).splitlines()]
        return [name for name in names if name not in START_UP]


BARE = ["-ffreestanding", f"-I{HERE / 'firmware'}"]
HOST = Target("host", "", ["-fno-asynchronous-unwind-tables"])
CORTEX_M0 = Target("Cortex-M0", "arm-none-eabi-", ["-mcpu=cortex-m0", "-mthumb", *BARE])
RV32 = Target("RV32", "riscv64-unknown-elf-", ["-march=rv32imc", "-mabi=ilp32", *BARE])
# Constants outside .progmem are copied to RAM.
AVR = Target("ATmega328P", "avr-", ["-mmcu=atmega328p"], INITIALIZED + ZEROED + READ_ONLY)
