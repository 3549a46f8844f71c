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
# Its variables and fields, ABI_FLAGS, Cflags and Ldflags among them, are written as make's own are.
entry = $(shell sed -n 's/^$(1)[=:] *//p' $(description))
entries = $(shell sed -n 's/^\([A-Za-z_][A-Za-z_0-9]*\)[=:].*/\1/p' $(description))
$(foreach name,$(entries),$(eval $(name) = $(call entry,$(name))))
else ifeq ($(origin ABI_FLAGS),undefined)
$(error $(description) is missing: set ABI_FLAGS to the BSP's processor flags)
endif
endif

CFLAGS = -O2 -g -Wall -Wextra -ffunction-sections -fdata-sections
LDFLAGS = -Wl,--gc-sections,-z,noexecstack

# Rust's library has slower copies of memcpy(), fmod() and many more. So the application's own code
# is linked first, then these, and only then that library, for whatever they lack.
SYSTEM_LIBRARIES = -Wl,--start-group -lrtemsbsp -lrtemscpu -lm -lc -lgcc -Wl,--end-group
rust_library = $(CARGO_TARGET_DIR)/$(RUST_TARGET)/release/libapp.a
# The part of Rust's library that has them. Its C objects are named just as the application's are.
rust_builtins = $(wildcard $(shell $(RUSTC) --print target-libdir --target $(RUST_TARGET))/libcompiler_builtins-*.rlib)

compile = $(CC) $(ABI_FLAGS) -B$(BSP)/lib -isystem $(BSP)/lib/include $(Cflags) $(CFLAGS)
link = $(CC) $(ABI_FLAGS) -B$(BSP)/lib $(filter-out -qrtems,$(Ldflags)) $(LDFLAGS) -Wl,-Map=app.map \
  init.o libapp-only.a $(SYSTEM_LIBRARIES) $(rust_library) -qrtems

app.exe: init.o libapp-only.a commands.txt $(wildcard $(BSP)/lib/librtems*.a)
	$(link) -o $@

init.o: init.c commands.txt
	$(compile) -c $< -o $@

libapp-only.a: $(rust_library) builtins.txt
	cp $< $@
	$(AR) d $@ $$(cat builtins.txt)

builtins.txt: $(rust_library) commands.txt
	$(AR) t $< | grep '^compiler_builtins-' > $@
	$(foreach rlib,$(rust_builtins),$(AR) t $< | grep -v '^compiler_builtins-' | grep -xF "$$($(AR) t $(rlib))" >> $@ || true)

# It changes only with the commands, so that another BSP, target or flag rebuilds.
commands.txt: always
	@printf '%s\n' $(compile) $(link) > $@.new
	@if cmp -s $@.new $@; then $(RM) $@.new; else mv $@.new $@; fi

# Cargo knows whether it is out of date.
$(rust_library): always
	$(CARGO) build --release --target $(RUST_TARGET) $(CARGO_FLAGS)

# Fails if Rust's builtins were fetched for a function of the C library. The map gives each reason.
check: app.exe
	! grep -A1 -F "$$(sed 's/.*/libapp.a(&)/' builtins.txt)" app.map | grep -E ' \([a-z][a-z0-9_]*\)$$'

clean:
	$(RM) app.exe app.map builtins.txt commands.txt init.o libapp-only.a

.DELETE_ON_ERROR:
.PHONY: always check clean
