//! A generic LEON3: SPARC V8, big-endian, with eight register windows.

crate::register::registers!(unsafe {
    DATA: u32 = 0x8000_0100;
    STATUS: u32 = 0x8000_0104;
    CONTROL: u32 = 0x8000_0108;
});

const RECEIVE_AND_TRANSMIT: u32 = 3;
const TRANSMIT_EMPTY: u32 = 4;

// Calls nest deeper than the windows reach, so traps 5 and 6 must spill and refill them.
core::arch::global_asm!(
    r#"
    .macro window move
        \move %l0, 0;  \move %l2, 8;  \move %l4, 16; \move %l6, 24
        \move %i0, 32; \move %i2, 40; \move %i4, 48; \move %i6, 56
    .endm
    .macro spill register, offset
        std \register, [%sp + \offset]
    .endm
    .macro refill register, offset
        ldd [%sp + \offset], \register
    .endm

    .section .text.start, "ax"
    .global _start
_start:
    ba reset; nop
    .org 5 * 16
    ba overflow; rd %wim, %l3
    .org 6 * 16
    ba underflow; rd %wim, %l3

reset:
    set _start, %g1; wr %g1, %tbr
    wr %g0, 2, %wim
    wr %g0, 0xfa0, %psr  ! Supervisor, traps on, interrupts off, window 0.
    nop; nop; nop
    set stack_top - 96, %sp
    call {start}; nop

overflow:
    mov %g1, %l7
    srl %l3, 1, %g1; sll %l3, 7, %l4; or %l4, %g1, %g1
    save
    wr %g1, %wim; nop; nop; nop
    window spill
    restore
    mov %l7, %g1
    jmp %l1; rett %l2

underflow:
    sll %l3, 1, %l4; srl %l3, 7, %l5
    wr %l4, %l5, %wim; nop; nop; nop
    restore; restore
    window refill
    save; save
    jmp %l1; rett %l2
    "#,
    start = sym crate::start,
);

pub(crate) fn init() {
    CONTROL.write(RECEIVE_AND_TRANSMIT);
}

pub extern "C" fn transmit(byte: u8) {
    while STATUS.read() & TRANSMIT_EMPTY == 0 {}
    DATA.write(byte.into());
}
