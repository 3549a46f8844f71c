/* Marks the object file that includes this header, so that it links anywhere without a warning. */

#if defined(__ELF__) && defined(__arm__)
/*
 * Bare-metal Arm compilers use short enums and RTEMS uses 32-bit enums, and the linker warns if
 * objects disagree. Our C code has no enums, so declare that either size is acceptable.
 */
__asm__(".eabi_attribute Tag_ABI_enum_size, 0");
#endif

#ifdef __ELF__
/* Without this section, the linker assumes that the code needs an executable stack, and warns. */
__asm__(".pushsection .note.GNU-stack, \"\"\n.popsection");
#endif
