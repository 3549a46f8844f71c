"""The chip's Debug Access Port (DAP), through which a probe reaches memory.

The DAP has a debug port (DP) and one memory access port (AP). Their registers have the names of the Arm Debug
Interface Architecture Specification, version 5.
"""

DPIDR, CTRL_STAT, SELECT = 0x0, 0x4, 0x8
POWER_UP_REQUESTS = 0x5000_0000
WRITABLE_CONTROL_BITS = POWER_UP_REQUESTS | 0xF01

CSW, TAR, DRW, BASE, IDR = 0x00, 0x04, 0x0C, 0xF8, 0xFC
BANKED_DATA = range(0x10, 0x20)
SIZE, INCREMENT_SINGLE, INCREMENT_PACKED, DEVICE_ENABLED = 0x03, 0x10, 0x20, 0x40


class Dap:
    def __init__(self, chip):
        self.chip = chip
        self.control = 0
        self.select = 0
        self.csw = 0x2300_0052
        self.tar = 0

    def read_dp(self, register):
        # Each power-up request is acknowledged at once, in the bit above it.
        status = self.control | (self.control & POWER_UP_REQUESTS) << 1
        return {DPIDR: 0x2BA0_1477, CTRL_STAT: status, SELECT: self.select}.get(register, 0)

    def write_dp(self, register, value):
        if register == CTRL_STAT:
            self.control = value & WRITABLE_CONTROL_BITS
        elif register == SELECT:
            self.select = value

    def read_ap(self, port, register):
        if port != 0:
            return 0
        if register == DRW or register in BANKED_DATA:
            address, size = self.next_transfer(register)
            return int.from_bytes(self.chip.read(address, size), "little") << 8 * (address % 4)
        return {CSW: self.csw, TAR: self.tar, BASE: 0xE00F_F003, IDR: 0x2477_0011}.get(register, 0)

    def write_ap(self, port, register, value):
        if port != 0:
            return
        if register == DRW or register in BANKED_DATA:
            address, size = self.next_transfer(register)
            self.chip.write(address, value.to_bytes(4, "little")[address % 4 :][:size])
        elif register == CSW:
            self.csw = value & ~INCREMENT_PACKED | DEVICE_ENABLED
        elif register == TAR:
            self.tar = value

    def next_transfer(self, register):
        """Returns the address and the size of an access through a data register."""
        size = 1 << (self.csw & SIZE)
        if register in BANKED_DATA:
            return self.tar & ~0xF | register & 0xF, size
        address = self.tar
        if self.csw & INCREMENT_SINGLE:
            self.tar += size
        return address, size
