"""Runs pyOCD's RTT client against firmware in QEMU. `cargo xtask qemu pyOCD` starts this script.

pyOCD finds the control block and follows the protocol. This script only replaces the debug probe:
it passes pyOCD's memory accesses to QEMU's GDB stub.

The script reads until PROMPT, sends LINE, and reads until PROMPT again. It prints all that it read.
"""

import argparse
import signal
import struct
import subprocess
import sys
import time

from pyocd.core.exceptions import RTTError
from pyocd.core.memory_map import MemoryMap, RamRegion
from pyocd.debug.rtt import RTTControlBlock

# QEMU's GDB stub refuses longer transfers.
LONGEST_TRANSFER = 1024


class QemuTarget:
    """The methods of a pyOCD target that its RTT client calls."""

    def __init__(self, qemu, ram):
        self.qemu = qemu
        self.memory_map = MemoryMap(RamRegion(start=ram, length=16 * 1024))
        self.send("c")

    def send(self, packet):
        checksum = sum(packet.encode()) % 256
        self.qemu.stdin.write(f"${packet}#{checksum:02x}".encode())

    def receive(self):
        data = bytearray()
        while (byte := self.qemu.stdout.read(1)) != b"#":
            if not byte:
                raise EOFError("QEMU has exited")
            data += byte
        self.qemu.stdin.write(b"+")
        return data.rpartition(b"$")[2].decode()

    def request(self, packet):
        """The stub answers only while the core is halted. The firmware runs between any two
        accesses, as it does under a real probe."""
        self.qemu.stdin.write(b"\x03")
        self.receive()
        self.send(packet)
        reply = self.receive()
        self.send("c")
        if reply.startswith("E"):
            raise OSError(f"QEMU answered {reply} to {packet}")
        return reply

    def get_memory_map(self):
        return self.memory_map

    def read_memory_block8(self, address, size):
        data = []
        while len(data) < size:
            length = min(size - len(data), LONGEST_TRANSFER)
            data += bytes.fromhex(self.request(f"m{address + len(data):x},{length:x}"))
        return data

    def write_memory_block8(self, address, data):
        if data:
            self.request(f"M{address:x},{len(data):x}:{bytes(data).hex()}")

    def read_memory_block32(self, address, count):
        return struct.unpack(f"<{count}I", bytes(self.read_memory_block8(address, 4 * count)))

    def read32(self, address):
        return self.read_memory_block32(address, 1)[0]

    def write32(self, address, value):
        self.write_memory_block8(address, struct.pack("<I", value))


def attach(target):
    """Waits until the firmware has set RTT up."""
    while True:
        block = RTTControlBlock.from_target(target)
        try:
            block.start()
            return block
        except RTTError:
            time.sleep(0.01)


def print_through(up, prompt):
    received = ""
    while not received.endswith(prompt):
        # Each read is decoded alone, so half of a character is an error.
        text = up.read().decode()
        sys.stdout.buffer.write(text.encode())
        received += text
        time.sleep(0.005)


def give_up(*_):
    raise TimeoutError("the firmware's output stopped short")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ram", type=lambda text: int(text, 0), help="where to search for RTT")
    parser.add_argument("prompt")
    parser.add_argument("line")
    parser.add_argument("qemu", nargs=argparse.REMAINDER, help="the command that boots the image")
    arguments = parser.parse_args()

    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(60)
    command = arguments.qemu + "-nic none -display none -monitor none -serial none -S -gdb stdio".split()
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as qemu:
        try:
            block = attach(QemuTarget(qemu, arguments.ram))
            # Start late, so that firmware which does not wait for the host loses output.
            time.sleep(0.3)
            print_through(block.up_channels[0], arguments.prompt)
            line = arguments.line.encode()
            sent = block.down_channels[0].write(line)
            if sent != len(line):
                sys.exit(f"only {sent} of {len(line)} bytes fit in the input buffer")
            print_through(block.up_channels[0], arguments.prompt)
        finally:
            qemu.kill()


if __name__ == "__main__":
    main()
