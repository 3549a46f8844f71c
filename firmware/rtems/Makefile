# make BSP=/opt/rtems/7/arm-rtems7/xilinx_zynq_a9_qemu RUST_TARGET=armv7a-none-eabihf
#
# BSP is where the board support package is installed. docs/rtems.md has the Rust target for each.

RUST_TARGET = armv7a-none-eabihf
CARGO ?= cargo
RUSTC ?= rustc
CARGO_FLAGS =
CARGO_TARGET_DIR ?= target

# An installation is PREFIX/TRIPLE/NAME, and describes itself in a file for pkg-config.
triple = $(notdir $(abspath $(BSP)/..))
description = $(BSP)/../../lib/pkgconfig/$(triple)-$(notdir $(abspath $(BSP))).pc
CC = $(triple)-gcc
AR = $(triple)-ar

ifneq ($(MAKECMDGOALS),clean)
ifeq ($(wildcard $(BSP)/lib/librtemsbsp.a),)
$(error BSP must name an installed BSP, the directory that has lib/librtemsbsp.a)
endif
ifneq ($(wildcard $(description)),)
# Import that file's variables and fields, such as ABI_FLAGS, Cflags and Ldflags. They refer to each
# other as ${name}, which make understands too.
entry = $(shell sed -n 's/^$(1)[=:] *//p' $(description))
entries = $(shell sed -n 's/^\([A-Za-z_][A-Za-z_0-9]*\)[=:].*/\1/p' $(description))
$(foreach name,$(entries),$(eval $(name) = $(call entry,$(name))))
else ifeq ($(origin ABI_FLAGS),undefined)
$(error $(description) is missing: set ABI_FLAGS to the BSP's processor flags)
endif
endif

CFLAGS = -O2 -g -Wall -Wextra -ffunction-sections -fdata-sections
LDFLAGS = -Wl,--gc-sections,-z,noexecstack

# Rust's library includes the compiler's builtins: slower copies of memcpy(), fmod() and many more.
# So the link takes the application's own code first (libapp-only.a), then the system's libraries,
# and only then the whole Rust library, for any builtin that the system lacks.
SYSTEM_LIBRARIES = -Wl,--start-group -lrtemsbsp -lrtemscpu -lm -lc -lgcc -Wl,--end-group
rust_library = $(CARGO_TARGET_DIR)/$(RUST_TARGET)/release/libapp.a
# The toolchain's archive of the builtins. Some are C objects, which only this archive's list of
# members can tell from the application's own C objects.
rust_builtins = $(wildcard $(shell $(RUSTC) --print target-libdir --target $(RUST_TARGET))/libcompiler_builtins-*.rlib)

compile = $(CC) $(ABI_FLAGS) -B$(BSP)/lib -isystem $(BSP)/lib/include $(Cflags) $(CFLAGS)
link = $(CC) $(ABI_FLAGS) -B$(BSP)/lib $(filter-out -qrtems,$(Ldflags)) $(LDFLAGS) -Wl,-Map=app.map \
  init.o libapp-only.a $(SYSTEM_LIBRARIES) $(rust_library) -qrtems

kernel = $(wildcard $(BSP)/lib/librtems*.a)

# Replaces the target with $@.new only if the two differ, so that its timestamp shows a real change.
keep_if_changed = if cmp -s $@.new $@; then $(RM) $@.new; else mv $@.new $@; fi

app.exe: init.o libapp-only.a commands.txt $(kernel)
	$(link) -o $@

init.o: init.c commands.txt $(kernel)
	$(compile) -c $< -o $@

libapp-only.a: checksum.txt builtins.txt
	cp $(rust_library) $@
	$(AR) d $@ $$(cat builtins.txt)

builtins.txt: checksum.txt commands.txt
	$(AR) t $(rust_library) | grep '^compiler_builtins-' > $@
	$(foreach rlib,$(rust_builtins),$(AR) t $(rust_library) | grep -v '^compiler_builtins-' | grep -xF "$$($(AR) t $(rlib))" >> $@ || true)

# Records the commands, so that a change of BSP, target or C flag causes a rebuild.
commands.txt: always
	@printf '%s\n' $(compile) $(link) > $@.new
	@$(keep_if_changed)

# Runs Cargo, and records the checksum of Rust's library. The library's timestamp is of no use: when
# CARGO_FLAGS or RUSTFLAGS change back, Cargo restores an earlier build with its old timestamp.
checksum.txt: always
	$(CARGO) build --release --target $(RUST_TARGET) $(CARGO_FLAGS)
	@cksum $(rust_library) > $@.new
	@$(keep_if_changed)

# Fails if the image has a function of the C library that Rust's builtins define. The link map lists
# each input section with its file, and below that the address and name of each symbol that the
# section defines. Unlike the compiler's helper functions, C's functions start with a letter.
check: app.exe
	@awk 'FILENAME == "builtins.txt" { is_builtin["libapp.a(" $$0 ")"] = 1; next } \
	  NF > 2 && $$(NF - 1) ~ /^0x/ { file = $$NF; sub(/.*\//, "", file) } \
	  NF == 2 && $$1 ~ /^0x/ && $$2 ~ /^[a-z][a-z0-9_]*$$/ && is_builtin[file] \
	    { print "error: " $$2 " comes from the builtins of Rust" > "/dev/stderr"; failed = 1 } \
	  END { exit failed }' builtins.txt app.map

clean:
	$(RM) app.exe app.map builtins.txt checksum.txt commands.txt init.o libapp-only.a

.DELETE_ON_ERROR:
.PHONY: always check clean
