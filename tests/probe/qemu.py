"""Boots an image on QEMU's STM32F405, and reaches its memory and registers through QEMU's GDB stub."""

import re
import subprocess

COMMAND = "qemu-system-arm -M netduinoplus2 -nic none -display none -monitor none -serial none -S -gdb stdio"

# The numbers that the GDB stub gives to these registers.
SP, LR, PC, XPSR = 13, 14, 15, 25

# The GDB stub refuses longer transfers.
LONGEST_TRANSFER = 1024


class Qemu:
    """QEMU starts stopped. Call `run`, and then only `stop`: the stub answers only while QEMU is stopped."""

    def __init__(self, image):
        command = [*COMMAND.split(), "-kernel", image]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
        self.received = b""
        # The stub gives access to single registers only after the client has asked for their description.
        self.request("qXfer:features:read:target.xml:0,400")

    def run(self):
        self.send("c")

    def stop(self):
        """Returns whether QEMU had already stopped at a breakpoint."""
        self.process.stdin.write(b"\x03")
        return self.receive().startswith("T05")

    def step(self):
        self.request("s")

    def reset(self):
        self.request("qRcmd," + b"system_reset".hex())

    def set_breakpoint(self, address):
        self.request(f"Z0,{address:x},2")

    def clear_breakpoint(self, address):
        self.request(f"z0,{address:x},2")

    def read_register(self, number):
        return int.from_bytes(bytes.fromhex(self.request(f"p{number:x}")), "little")

    def write_register(self, number, value):
        self.request(f"P{number:x}={value.to_bytes(4, 'little').hex()}")

    def read(self, address, size):
        """Memory that does not exist reads as zeros."""
        data = b""
        while len(data) < size:
            length = min(size - len(data), LONGEST_TRANSFER)
            reply = self.request(f"m{address + len(data):x},{length:x}")
            data += bytes.fromhex(reply) if len(reply) == 2 * length else bytes(length)
        return data

    def write(self, address, data):
        for offset in range(0, len(data), LONGEST_TRANSFER):
            part = data[offset : offset + LONGEST_TRANSFER]
            self.request(f"M{address + offset:x},{len(part):x}:{part.hex()}")

    def request(self, packet):
        self.send(packet)
        return self.receive()

    def send(self, packet):
        checksum = sum(packet.encode()) % 256
        self.process.stdin.write(f"${packet}#{checksum:02x}".encode())

    def receive(self):
        while not (packet := re.search(rb"\$([^#]*)#..", self.received, re.DOTALL)):
            more = self.process.stdout.read(65536)
            if not more:
                raise EOFError("QEMU has exited")
            self.received += more
        self.received = self.received[packet.end() :]
        self.process.stdin.write(b"+")
        return packet[1].decode()
