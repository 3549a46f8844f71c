/* An image that QEMU loads whole into zeroed memory at the address RAM. */
ENTRY(_start)

SECTIONS
{
  . = RAM;
  .text : { KEEP(*(.text.start)) *(.text .text.*) }
  .rodata : { *(.rodata .rodata.* .srodata .srodata.*) }
  .data : { *(.data .data.* .sdata .sdata.*) }
  .bss : { *(.bss .bss.* .sbss .sbss.*) }
  .uninit (NOLOAD) : { *(.uninit .uninit.*) }
  stack_top = ALIGN(16) + 64K;
  /DISCARD/ : { *(.eh_frame) }
}
