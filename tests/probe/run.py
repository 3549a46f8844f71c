"""Runs unmodified probe-rs or OpenOCD against firmware in QEMU, through a mock probe.

`cargo xtask qemu openocd` and `cargo xtask probe-rs` start this script. Every port is on the loopback interface.

The STEPS are, in turn, a line to wait for and a line to send. With no steps, the script waits until the tool exits.
The script prints all that the tool showed.
"""

import argparse
import os
import pty
import re
import signal
import socket
import subprocess
import sys
import tempfile
import termios
import threading
import time
from contextlib import ExitStack, suppress

from bitbang import BitbangProbe
from black_magic import BlackMagicProbe
from chip import RAM, Chip
from dap import Dap
from qemu import Qemu

LOOPBACK = "127.0.0.1"
SECONDS_ALLOWED = 90

# Both tools look for RTT's control block. The firmware has it within this many bytes of the start of RAM.
SEARCHED_BYTES = 4096


def serve(probe):
    """Lets one tool connect to the mock `probe`, and returns the port."""
    server = socket.create_server((LOOPBACK, 0))

    def answer():
        connection, _ = server.accept()
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        # These errors mean that the tool or QEMU has been stopped.
        with suppress(ConnectionError, EOFError):
            while data := connection.recv(65536):
                connection.sendall(probe.respond(data))

    threading.Thread(target=answer, daemon=True).start()
    return server.getsockname()[1]


def start_probe_rs(program, elf, chip, cleanup):
    """Returns the file descriptor of probe-rs's terminal. On a pipe, probe-rs has no prompt and sends no input."""
    port = serve(BlackMagicProbe(Dap(chip)))
    our_end, its_end = pty.openpty()
    termios.tcsetwinsize(its_end, (50, 200))
    command = [program, "run", elf, "--chip", "STM32F405RGTx", "--protocol", "swd", "--no-timestamps"]
    command += ["--probe", f"1d50:6018:{LOOPBACK}:{port}"]
    environment = os.environ | {"TERM": "xterm"}
    probe_rs = subprocess.Popen(command, env=environment, preexec_fn=lambda: os.login_tty(its_end))
    cleanup.callback(probe_rs.kill)
    os.close(its_end)
    return our_end


def start_openocd(program, chip, cleanup):
    """Returns the file descriptor of a connection to OpenOCD's RTT server."""
    # OpenOCD searches for the control block only once.
    while b"SEGGER RTT" not in chip.read(RAM.start, SEARCHED_BYTES):
        time.sleep(0.01)
    port = serve(BitbangProbe(Dap(chip)))
    script = f"""
        adapter driver remote_bitbang; remote_bitbang host {LOOPBACK}; remote_bitbang port {port}
        bindto {LOOPBACK}; gdb_port disabled; tcl_port disabled; telnet_port disabled
        transport select jtag; jtag newtap chip cpu -irlen 4 -expected-id 0x4ba00477
        dap create chip.dap -chain-position chip.cpu; target create chip.cpu cortex_m -dap chip.dap
        init
        rtt setup {RAM.start} {SEARCHED_BYTES} "SEGGER RTT"; rtt start; rtt server start 0 0
    """
    openocd = subprocess.Popen([program, "-c", script], stderr=subprocess.PIPE, text=True)
    cleanup.callback(openocd.kill)
    for line in openocd.stderr:
        sys.stderr.write(line)
        if listening := re.search(r"Listening on port (\d+) for rtt", line):
            return socket.create_connection((LOOPBACK, int(listening[1]))).detach()
    sys.exit("OpenOCD exited before it started its RTT server")


def read(descriptor):
    """Returns nothing once the tool has exited. A terminal reports that as an error."""
    try:
        return os.read(descriptor, 65536)
    except OSError:
        return b""


def converse(descriptor, steps, shown):
    """Follows `steps`, and appends all that the tool shows to `shown`."""
    if not steps:
        while more := read(descriptor):
            shown += more
    for index, step in enumerate(steps):
        if index % 2 == 1:
            # A terminal sends a CR for the Enter key.
            os.write(descriptor, step.encode() + b"\r")
            continue
        start = len(shown)
        while not re.search(re.escape(step.encode()) + rb"\r*\n", shown[start:]):
            more = read(descriptor)
            if not more:
                raise EOFError("the tool has exited")
            shown += more


def without_terminal_codes(shown):
    """Removes escape sequences, and the CR that a terminal adds to the firmware's CR LF."""
    return re.sub(rb"\x1b\[[0-9;?]*[A-Za-z]", b"", shown).replace(b"\r\r\n", b"\r\n")


def give_up(*_):
    raise RuntimeError("the tool's output stopped short")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the path of probe-rs or of openocd")
    parser.add_argument("elf")
    parser.add_argument("steps", nargs="*")
    arguments = parser.parse_args()

    signal.signal(signal.SIGALRM, give_up)
    signal.alarm(SECONDS_ALLOWED)
    with ExitStack() as cleanup:
        # QEMU gets a raw image, because it would clear an ELF file's segments in RAM at each reset.
        image = cleanup.enter_context(tempfile.NamedTemporaryFile()).name
        subprocess.run(["arm-none-eabi-objcopy", "-O", "binary", arguments.elf, image], check=True)
        qemu = Qemu(image)
        cleanup.callback(qemu.process.kill)
        if os.path.basename(arguments.program) == "openocd":
            descriptor = start_openocd(arguments.program, Chip(qemu), cleanup)
        else:
            descriptor = start_probe_rs(arguments.program, arguments.elf, Chip(qemu), cleanup)
        shown = bytearray()
        try:
            converse(descriptor, arguments.steps, shown)
        except (EOFError, RuntimeError) as error:
            sys.exit(f"{error}, after this output:\n{shown.decode(errors='replace')}")
        sys.stdout.buffer.write(without_terminal_codes(shown))


if __name__ == "__main__":
    main()
