"""Holds the field assembly of one group to Python's integers, and shows that the operands reach its carries.

The operands come as pairs of 32-byte integers on the standard input. Every instruction that adds or subtracts
the carry flag must meet it both set and clear.
"""

import argparse
import operator
import sys
from collections.abc import Callable, Iterator
from itertools import chain, product

import timing
from machine import CORES, SCRATCH, Machine
from unicorn import UC_HOOK_CODE, Uc
from unicorn import arm_const as arm

PRIMES = {"e": 2**255 - 18651, "s": 2**255 - 3957}
OPERATIONS: dict[str, Callable[[int, int], int]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "square_n": lambda a, _b: a * a,
}
ROUTINES = (*OPERATIONS, "product", "square", "sum_p1_p1", "sum_p1_m1")


class Watch:
    """The values of the carry flag at each instruction that consumes it."""

    def __init__(self, machine: Machine, functions: list[str]) -> None:
        self.cpu = machine.cpu
        self.seen: dict[int, set[int]] = {}
        self.hooks: dict[int, int] = {}
        for name in functions:
            start = machine.addresses[name] & ~1
            code = bytes(self.cpu.mem_read(start, machine.sizes[name]))
            for at, _, mnemonic, _ in timing.DISASSEMBLER.disasm_lite(code, start):
                if mnemonic.startswith(("adc", "sbc")):
                    self.seen[at] = set()
                    self.hooks[at] = self.cpu.hook_add(UC_HOOK_CODE, self.note, begin=at, end=at)

    def note(self, cpu: Uc, address: int, _size: int, _data: object) -> None:
        """Runs before a watched instruction."""
        self.seen[address].add(cpu.reg_read(arm.UC_ARM_REG_CPSR) >> 29 & 1)

    def prune(self) -> None:
        """Stops watching the instructions that have met both values, since hooks are slow."""
        for address in [address for address in self.hooks if len(self.seen[address]) == 2]:
            self.cpu.hook_del(self.hooks.pop(address))


def cross_sum(value: int) -> int:
    """What the 16x16-bit squaring of 128 bits adds up before it doubles: all products of two different halves."""
    halves = [value & 0xFFFF << shift for shift in range(0, 128, 16)]
    return (value * value - sum(half * half for half in halves)) // 2


def rippling() -> Iterator[int]:
    """Operands with a half whose cross sum ends just over a multiple of 2^224, so that a carry ripples there."""
    for top, above in product((0x1234, 0x5678), range(0, 1 << 160, 1 << 156)):
        half = 0
        for bit in reversed(range(128)):
            if cross_sum(half | 1 << bit) < (top << 224) + above:
                half |= 1 << bit
        yield from (half + 1, half + 1 << 128)


def main() -> None:
    """Exits with a message at the first wrong result, or if a carry was not reached."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("core", choices=CORES)
    parser.add_argument("program")
    parser.add_argument("group", choices=PRIMES)
    options = parser.parse_args()
    machine, q = Machine(options.core, options.program), PRIMES[options.group]
    prefix = f"oddcurve_{options.core.removeprefix('cortex-')}_{options.group}_"
    watch = Watch(machine, [prefix + name for name in ROUTINES if prefix + name in machine.addresses])

    own = (value.to_bytes(32, "little") * 2 for value in rippling())
    for pair in chain(own, iter(lambda: sys.stdin.buffer.read(64), b"")):
        machine.cpu.mem_write(SCRATCH, pair)
        a, b = int.from_bytes(pair[:32], "little"), int.from_bytes(pair[32:], "little")
        for name, expected in OPERATIONS.items():
            machine.run(prefix + name, SCRATCH + 64, SCRATCH, 1 if name == "square_n" else SCRATCH + 32)
            if (int.from_bytes(machine.cpu.mem_read(SCRATCH + 64, 32), "little") - expected(a, b)) % q:
                sys.exit(f"{prefix}{name} is wrong for {a:#x} and {b:#x}")
        watch.prune()
    if watch.hooks:
        places = (f"{address:#x} in {machine.function_at(address)}" for address in watch.hooks)
        sys.exit(f"the carry flag had only one value at {', '.join(places)}")
    print(f"{prefix}*: right on all operands, which reach both values of all {len(watch.seen)} carries")


if __name__ == "__main__":
    main()
