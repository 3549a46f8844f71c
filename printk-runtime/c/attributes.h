/* What lets an object from a bare-metal compiler link into any image without a warning. */

#if defined(__ELF__) && defined(__arm__)
/* It has no enum, so it suits short enums and RTEMS's 32-bit ones alike. */
__asm__(".eabi_attribute Tag_ABI_enum_size, 0");
#endif

#ifdef __ELF__
/* It needs no executable stack. */
__asm__(".pushsection .note.GNU-stack, \"\"\n.popsection");
#endif
