"""A mock probe for probe-rs. It speaks version 3 of the Black Magic Probe's remote protocol.

A command has the form `!`, two letters, fields in hexadecimal, and `#`. A successful reply is `&K`, a value, and `#`.
"""

FIXED_REPLIES = {
    "GA": "Mock probe",  # The probe's name.
    "HC": "3",  # The version of the protocol.
    "Gf": "fa0",  # The clock frequency.
}

SWD_OK = 1


class BlackMagicProbe:
    def __init__(self, dap):
        self.dap = dap
        self.unfinished_command = b""
        # The bits that the chip will send next over raw SWD, lowest first.
        self.swd_reply = 0

    def respond(self, data):
        *commands, self.unfinished_command = (self.unfinished_command + data).split(b"#")
        replies = [self.execute(command.decode().partition("!")[2]) for command in commands if b"!" in command]
        return "".join(f"&K{reply}#" for reply in replies).encode()

    def execute(self, command):
        def field(start, end=None):
            return int(command[start:end], 16)

        match command[:2]:
            case "So":
                self.send_swd(count=field(2, 4), bits=field(4))
            case "Si":
                return f"{self.receive_swd(count=field(2, 4)):x}"
            case "Ad":
                return self.dap.read_dp(field(6, 10) & 0xC).to_bytes(4, "little").hex()
            case "AR":
                self.dap.write_dp(field(6, 10) & 0xC, field(10))
            case "Aa":
                return self.dap.read_ap(field(4, 6), field(8, 10)).to_bytes(4, "little").hex()
            case "AA":
                value = int.from_bytes(field(10).to_bytes(4, "big"), "little")
                self.dap.write_ap(field(4, 6), field(8, 10), value)
            case "Am":
                return self.dap.chip.read(address=field(14, 22), size=field(22)).hex()
            case "AM":
                self.dap.chip.write(address=field(16, 24), data=bytes.fromhex(command[32:]))
        return FIXED_REPLIES.get(command[:2], "0")

    def send_swd(self, count, bits):
        """probe-rs uses raw SWD only while it connects, so every request is taken for a read of the debug port."""
        if count >= 8:
            request = bits >> (count - 8)
            value = self.dap.read_dp(request >> 1 & 0xC)
            parity = value.bit_count() % 2
            self.swd_reply = SWD_OK | value << 3 | parity << 35

    def receive_swd(self, count):
        self.swd_reply, bits = divmod(self.swd_reply, 1 << count)
        return bits
