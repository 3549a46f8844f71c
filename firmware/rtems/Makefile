# make BSP=/opt/rtems/7/arm-rtems7/xilinx_zynq_a9_qemu RUST_TARGET=armv7a-none-eabihf
#
# BSP is where the board support package is installed. docs/rtems.md has the Rust target for each.

RUST_TARGET = armv7a-none-eabihf
CARGO ?= cargo
CARGO_FLAGS =
CARGO_TARGET_DIR ?= target

# An installation is PREFIX/TRIPLE/NAME, and describes itself in a file for pkg-config.
triple = $(notdir $(abspath $(BSP)/..))
description = $(BSP)/../../lib/pkgconfig/$(triple)-$(notdir $(abspath $(BSP))).pc
ABI_FLAGS = $(shell sed -n 's/^ABI_FLAGS=//p' $(description))
CC = $(triple)-gcc
NM = $(triple)-nm

ifneq ($(MAKECMDGOALS),clean)
ifeq ($(wildcard $(BSP)/lib/librtemsbsp.a),)
$(error BSP must name an installed BSP, the directory that has lib/librtemsbsp.a)
endif
ifeq ($(strip $(ABI_FLAGS)),)
$(error $(description) has no ABI_FLAGS: set them to the BSP's processor flags)
endif
endif

CFLAGS = -O2 -g -Wall -Wextra -ffunction-sections -fdata-sections
LDFLAGS = -Wl,--gc-sections,-z,noexecstack

# These come before the Rust library, or its slower memcpy() and others would replace theirs.
SYSTEM_LIBRARIES = -lm -Wl,--start-group -lrtemsbsp -lrtemscpu -lc -lgcc -Wl,--end-group
rust_library = $(CARGO_TARGET_DIR)/$(RUST_TARGET)/release/libapp.a

app.exe: init.o $(rust_library)
	$(CC) $(ABI_FLAGS) -B$(BSP)/lib $(LDFLAGS) init.o $(SYSTEM_LIBRARIES) $(rust_library) -qrtems -o $@

init.o: init.c
	$(CC) $(ABI_FLAGS) -B$(BSP)/lib -isystem $(BSP)/lib/include $(CFLAGS) -c $< -o $@

# Cargo knows whether it is out of date.
$(rust_library): always
	$(CARGO) build --release --target $(RUST_TARGET) $(CARGO_FLAGS)

# Fails if Rust supplies any of these to the image. Only its definitions of them are weak.
check: app.exe
	$(NM) app.exe > app.symbols
	! grep -E ' [Ww] (memcpy|memmove|memset|memcmp|strlen|fmod)$$' app.symbols

clean:
	$(RM) app.exe app.symbols init.o

.PHONY: always check clean
