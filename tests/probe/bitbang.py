"""A mock probe for OpenOCD. It speaks the protocol of the adapter `remote_bitbang`, with a JTAG port behind it.

OpenOCD sends a digit from `0` to `7` to set the pins TCK, TMS and TDI, and an `R` to read the pin TDO.
"""

TCK, TMS, TDI = 4, 2, 1

# The JTAG instructions of an Arm debug port.
ABORT, DPACC, APACC, IDCODE = 0x8, 0xA, 0xB, 0xE
JTAG_ID = 0x4BA0_0477
ACKNOWLEDGE_OK = 2

# The states of JTAG's controller. Each has a next state for TMS low, and one for TMS high.
NEXT_STATE = {
    "reset": ("idle", "reset"),
    "idle": ("idle", "select DR"),
    "select DR": ("capture DR", "select IR"),
    "capture DR": ("shift DR", "exit1 DR"),
    "shift DR": ("shift DR", "exit1 DR"),
    "exit1 DR": ("pause DR", "update DR"),
    "pause DR": ("pause DR", "exit2 DR"),
    "exit2 DR": ("shift DR", "update DR"),
    "update DR": ("idle", "select DR"),
    "select IR": ("capture IR", "reset"),
    "capture IR": ("shift IR", "exit1 IR"),
    "shift IR": ("shift IR", "exit1 IR"),
    "exit1 IR": ("pause IR", "update IR"),
    "pause IR": ("pause IR", "exit2 IR"),
    "exit2 IR": ("shift IR", "update IR"),
    "update IR": ("idle", "select DR"),
}


class BitbangProbe:
    def __init__(self, dap):
        self.dap = dap
        self.pins = 0
        self.state = "reset"
        self.instruction = IDCODE
        # The shift register between TDI and TDO, and its length in bits.
        self.bits, self.length = 0, 1
        # JTAG returns the result of a read during the next scan.
        self.last_read = 0

    def respond(self, data):
        reply = ""
        for command in data.decode():
            if command == "R":
                reply += str(self.bits & 1)
            elif command in "01234567":
                previous, self.pins = self.pins, int(command)
                if self.pins & TCK and not previous & TCK:
                    self.clock()
        return reply.encode()

    def clock(self):
        if self.state.startswith("shift"):
            self.bits = self.bits >> 1 | (self.pins & TDI) << (self.length - 1)
        self.state = NEXT_STATE[self.state][bool(self.pins & TMS)]
        match self.state:
            case "reset":
                self.instruction = IDCODE
            case "capture IR":
                self.bits, self.length = 1, 4
            case "update IR":
                self.instruction = self.bits
            case "capture DR":
                self.bits, self.length = self.data_register()
            case "update DR" if self.instruction in (DPACC, APACC):
                self.access(is_read=self.bits & 1, register=self.bits << 1 & 0xC, value=self.bits >> 3)

    def data_register(self):
        """Returns the contents and the length of the register that the instruction selects."""
        if self.instruction == IDCODE:
            return JTAG_ID, 32
        if self.instruction in (ABORT, DPACC, APACC):
            return self.last_read << 3 | ACKNOWLEDGE_OK, 35
        # Every other instruction selects the bypass register.
        return 0, 1

    def access(self, is_read, register, value):
        port, bank = self.dap.select >> 24, self.dap.select & 0xF0
        if self.instruction == DPACC and is_read:
            self.last_read = self.dap.read_dp(register)
        elif self.instruction == DPACC:
            self.dap.write_dp(register, value)
        elif is_read:
            self.last_read = self.dap.read_ap(port, bank | register)
        else:
            self.dap.write_ap(port, bank | register, value)
