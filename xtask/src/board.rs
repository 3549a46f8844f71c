//! The emulated boards. Each has a file of its own in `firmware/src/board`.

use clap::ValueEnum;

use crate::tools::Tool;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub enum Board {
    #[value(alias = "m0")]
    CortexM0,
    #[value(alias = "m3")]
    CortexM3,
    #[value(alias = "m4")]
    CortexM4,
    #[value(alias = "riscv")]
    Riscv32,
    Riscv64,
    Aarch64,
    #[value(alias = "sparc")]
    Leon3,
    Avr,
}

/// How to build for a board, and boot it.
pub struct Recipe {
    pub title: &'static str,
    pub target: &'static str,
    pub rustflags: &'static [&'static str],
    /// The linker to use with Debian's Rust, which has no `rust-lld`.
    pub linker: Tool,
    pub emulator: Tool,
    /// The emulator's arguments, up to the image's path.
    pub machine: &'static str,
    pub pointer_bits: u32,
    /// How many vectors fit in one image, and how many images to boot at most.
    pub vectors_per_image: usize,
    pub vector_images: usize,
}

const CORTEX_M3: Recipe = Recipe {
    title: "Cortex-M3",
    target: "thumbv7m-none-eabi",
    rustflags: &[],
    linker: Tool::new("ld.lld-22", "lld-22"),
    emulator: Tool::new("qemu-system-arm", "qemu-system-arm"),
    machine: "-M mps2-an385 -kernel",
    pointer_bits: 32,
    vectors_per_image: 4000,
    vector_images: usize::MAX,
};

impl Board {
    pub fn all() -> &'static [Self] {
        Self::value_variants()
    }

    pub fn with_target(target: &str) -> Option<Self> {
        Self::all()
            .iter()
            .copied()
            .find(|board| board.recipe().target == target)
    }

    pub fn recipe(self) -> Recipe {
        match self {
            Self::CortexM3 => CORTEX_M3,
            Self::CortexM0 => Recipe {
                title: "Cortex-M0",
                target: "thumbv6m-none-eabi",
                machine: "-M microbit -kernel",
                vectors_per_image: 1000,
                ..CORTEX_M3
            },
            Self::CortexM4 => Recipe {
                title: "Cortex-M4F",
                target: "thumbv7em-none-eabihf",
                machine: "-M mps2-an386 -kernel",
                ..CORTEX_M3
            },
            Self::Riscv32 => Recipe {
                title: "RISC-V 32",
                target: "riscv32imac-unknown-none-elf",
                emulator: Tool::new("qemu-system-riscv32", "qemu-system-misc"),
                machine: "-M virt -bios none -kernel",
                ..CORTEX_M3
            },
            Self::Riscv64 => Recipe {
                title: "RISC-V 64",
                target: "riscv64imac-unknown-none-elf",
                emulator: Tool::new("qemu-system-riscv64", "qemu-system-misc"),
                pointer_bits: 64,
                ..Self::Riscv32.recipe()
            },
            // RAM starts at 1 GiB, and has to reach the image, which is linked at 4 GiB.
            Self::Aarch64 => Recipe {
                title: "AArch64",
                target: "aarch64-unknown-none-softfloat",
                emulator: Tool::new("qemu-system-aarch64", "qemu-system-arm"),
                machine: "-M virt -cpu cortex-a53 -m 3200M -kernel",
                pointer_bits: 64,
                ..CORTEX_M3
            },
            Self::Leon3 => Recipe {
                title: "LEON3",
                target: "sparc-unknown-none-elf",
                rustflags: &["-Ctarget-cpu=leon3", "-Clinker-flavor=ld"],
                linker: Tool::new("sparc64-linux-gnu-ld", "binutils-sparc64-linux-gnu"),
                emulator: Tool::new("qemu-system-sparc", "qemu-system-sparc"),
                machine: "-M leon3_generic -kernel",
                ..CORTEX_M3
            },
            // Constants are copied to its 2 KiB of RAM, which is what limits an image.
            Self::Avr => Recipe {
                title: "AVR",
                target: "avr-none",
                rustflags: &["-Ctarget-cpu=atmega328p"],
                linker: Tool::new("avr-gcc", "gcc-avr avr-libc"),
                emulator: Tool::new("qemu-system-avr", "qemu-system-misc"),
                machine: "-M uno -bios",
                pointer_bits: 16,
                vectors_per_image: 40,
                vector_images: 25,
            },
        }
    }
}
