"""An STM32F405 as a debug probe sees it.

QEMU provides the memory and the core. QEMU has no debug registers, so this module models them. QEMU has no flash
controller either, so the image is loaded in advance. A tool's flash algorithm runs, but changes nothing.
"""

import struct
from contextlib import contextmanager

from qemu import LR, PC, SP, XPSR

FLASH = 0x0800_0000
RAM = range(0x2000_0000, 0x2002_0000)
SYSTEM_REGISTERS = 0xE000_0000

# These registers and their bits have the names of the Armv7-M Architecture Reference Manual.
AIRCR = 0xE000_ED0C
VECTRESET, SYSRESETREQ = 1 << 0, 1 << 2

DFSR = 0xE000_ED30
HALTED, BKPT, VCATCH = 1 << 0, 1 << 1, 1 << 3

DHCSR = 0xE000_EDF0
C_DEBUGEN, C_HALT, C_STEP, C_MASKINTS = 1 << 0, 1 << 1, 1 << 2, 1 << 3
S_REGRDY, S_HALT, S_RETIRE_ST, S_RESET_ST = 1 << 16, 1 << 17, 1 << 24, 1 << 25

DCRSR = 0xE000_EDF4
REGSEL, REGWNR = 0x7F, 1 << 16

DCRDR = 0xE000_EDF8

DEMCR = 0xE000_EDFC
VC_CORERESET, VC_HARDERR = 1 << 0, 1 << 10

CONSTANT_REGISTERS = {
    0x1FFF_7A20: 0x0400_0000,  # The size of the flash: 1,024 KB.
    0xE000_1000: 0x4000_0000,  # DWT_CTRL: four watchpoints.
    0xE000_2000: 0x0000_0261,  # FP_CTRL: six breakpoints.
    0xE000_ED00: 0x410F_C241,  # CPUID: a Cortex-M4.
    0xE004_2000: 0x1007_6413,  # DBGMCU_IDCODE: an STM32F405.
}

# QEMU's number for each value of REGSEL. The other core registers read as zero.
CORE_REGISTERS = {number: number for number in range(16)} | {16: XPSR, 17: SP}

# The high byte of a BKPT instruction.
BKPT_OPCODE = 0xBE


class Chip:
    def __init__(self, qemu):
        self.qemu = qemu
        self.registers = {DFSR: 0, DHCSR: 0, DCRDR: 0, DEMCR: 0}
        self.is_halted = False
        self.was_reset = False
        # The bit of DFSR to set when the core reaches each address.
        self.breakpoints = {}
        reset, _, hard_fault = struct.unpack("<3I", qemu.read(FLASH + 4, 12))
        self.handlers = {VC_CORERESET: reset & ~1, VC_HARDERR: hard_fault & ~1}
        qemu.run()

    def read(self, address, size):
        with self.paused():
            first_word = address & ~3
            if address < SYSTEM_REGISTERS and first_word not in CONSTANT_REGISTERS:
                return self.qemu.read(address, size)
            words = [self.read_debug_register(word) for word in range(first_word, address + size, 4)]
            return struct.pack(f"<{len(words)}I", *words)[address - first_word :][:size]

    def write(self, address, data):
        with self.paused():
            if address < SYSTEM_REGISTERS:
                self.qemu.write(address, data)
                return
            for offset in range(0, len(data), 4):
                self.write_debug_register(address + offset, int.from_bytes(data[offset : offset + 4], "little"))

    @contextmanager
    def paused(self):
        """Stops QEMU for one access. The firmware runs between any two accesses, as it does under a real probe."""
        if not self.is_halted and self.qemu.stop():
            self.halt(self.breakpoints.get(self.qemu.read_register(PC), BKPT))
        yield
        if not self.is_halted:
            self.qemu.run()

    def read_debug_register(self, address):
        if address != DHCSR:
            return CONSTANT_REGISTERS.get(address, self.registers.get(address, 0))
        value = self.registers[DHCSR] & (C_DEBUGEN | C_MASKINTS) | S_REGRDY
        value |= C_HALT | S_HALT if self.is_halted else S_RETIRE_ST
        if self.was_reset:
            value |= S_RESET_ST
            self.was_reset = False
        return value

    def write_debug_register(self, address, value):
        if address == DFSR:
            # Writing a one clears a bit.
            self.registers[DFSR] &= ~value
            return
        self.registers[address] = value
        if address == DHCSR:
            self.control_core(value)
        elif address == DCRSR:
            self.transfer_core_register(value)
        elif address == AIRCR and value & (VECTRESET | SYSRESETREQ):
            self.reset()

    def control_core(self, dhcsr):
        if dhcsr & C_DEBUGEN and dhcsr & C_HALT:
            if not self.is_halted:
                self.halt(HALTED)
        elif self.is_halted and dhcsr & C_DEBUGEN and dhcsr & C_STEP:
            self.qemu.step()
            self.halt(HALTED)
        elif self.is_halted:
            self.resume()

    def transfer_core_register(self, dcrsr):
        number = CORE_REGISTERS.get(dcrsr & REGSEL)
        if not dcrsr & REGWNR:
            self.registers[DCRDR] = 0 if number is None else self.qemu.read_register(number)
        elif number is not None:
            self.qemu.write_register(number, self.registers[DCRDR])

    def reset(self):
        self.qemu.reset()
        self.was_reset = True
        if self.registers[DEMCR] & VC_CORERESET:
            self.halt(VCATCH)
        else:
            self.resume()

    def halt(self, reason):
        self.is_halted = True
        self.registers[DFSR] |= reason

    def resume(self):
        """Sets a breakpoint in QEMU wherever a real core would halt by itself."""
        for address in self.breakpoints:
            self.qemu.clear_breakpoint(address)
        self.breakpoints = {handler: VCATCH for bit, handler in self.handlers.items() if self.registers[DEMCR] & bit}
        # A tool calls its flash algorithm with the address of a BKPT instruction in RAM as the return address.
        return_address = self.qemu.read_register(LR) & ~1
        if return_address in RAM and self.qemu.read(return_address, 2)[1] == BKPT_OPCODE:
            self.breakpoints[return_address] = BKPT
        if self.qemu.read_register(PC) in self.breakpoints:
            self.qemu.step()
        for address in self.breakpoints:
            self.qemu.set_breakpoint(address)
        self.is_halted = False
